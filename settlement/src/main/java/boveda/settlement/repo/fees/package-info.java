/** What members pay for valuations and movements of collateral, billed by the month. */
package boveda.settlement.repo.fees;
