/**
 * What margining rests on: each pair's terms, the assets that each account accepts, haircuts, and
 * the agreed vendor's prices.
 */
package boveda.settlement.repo.terms;
