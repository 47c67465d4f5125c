/**
 * The double-entry books. Titles and cash move only here, in whole titles and minor currency units,
 * as balanced append-only postings.
 */
package boveda.settlement.ledger;
