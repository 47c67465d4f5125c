/** Compares the omnibus account on our books with the custodian's statement of it. */
package boveda.settlement.reconciliation;
