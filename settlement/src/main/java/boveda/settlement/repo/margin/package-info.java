/** The evening valuation of each pair of accounts, and the calls that follow from it. */
package boveda.settlement.repo.margin;
