/**
 * How the rules keep state without doing I/O: as immutable rows, put into and read from a {@link
 * boveda.settlement.records.Records} that the store implements.
 */
package boveda.settlement.records;
