/** Reads a price vendor's daily vector. */
package boveda.messages.prices;
