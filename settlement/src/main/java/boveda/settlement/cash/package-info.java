/**
 * Pesos in and out: deposits, withdrawals, transfers between members, and the sweep at the close.
 */
package boveda.settlement.cash;
