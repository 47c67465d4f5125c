/**
 * Tax on foreign income: documented beneficiaries, reclaims, and the report of Spanish residents.
 */
package boveda.settlement.corporate.tax;
