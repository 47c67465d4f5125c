/**
 * Members' cash in foreign currencies, which is kept at the custodian: funds set aside under a
 * folio, charges owed, and payments to each member's standing account.
 */
package boveda.settlement.foreign;
