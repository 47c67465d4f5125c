/** Checks the books from their postings, without the engine. */
package boveda.adapters.audit;
