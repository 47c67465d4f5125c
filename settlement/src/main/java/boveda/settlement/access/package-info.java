/** The record of who may log in and sign for each party. */
package boveda.settlement.access;
