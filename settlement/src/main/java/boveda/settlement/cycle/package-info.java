/**
 * Chooses what a settlement cycle settles. It knows trades and balances, and nothing of
 * instructions or messages.
 */
package boveda.settlement.cycle;
