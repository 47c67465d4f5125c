/** Reads a market folder: members, accounts, securities, opening positions and the calendar. */
package boveda.messages.market;
