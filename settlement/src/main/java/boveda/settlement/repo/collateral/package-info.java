/**
 * Collateral in titles and in cash: its delivery, release and reuse, and the trust that keeps the
 * cash.
 */
package boveda.settlement.repo.collateral;
