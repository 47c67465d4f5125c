/** Reads the answers to parties' requests from a snapshot of the books, beside the writer. */
package boveda.adapters.query;
