/**
 * Reference data: members, accounts, securities, the calendar and prices, and the operator's
 * changes to them.
 */
package boveda.settlement.market;
