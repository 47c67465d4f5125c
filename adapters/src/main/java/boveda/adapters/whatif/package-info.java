/** Runs what-if calculations beside the writer, on a snapshot of the books. */
package boveda.adapters.whatif;
