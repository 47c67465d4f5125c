/**
 * Every message as it was received, with what became of it, and the ones that still wait to be
 * judged.
 */
package boveda.settlement.inbox;
