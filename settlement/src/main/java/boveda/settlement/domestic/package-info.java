/**
 * Settlement on the depository's own books: admission, free transfers gross, trades in cycles, and
 * what the close does with the rest.
 */
package boveda.settlement.domestic;
