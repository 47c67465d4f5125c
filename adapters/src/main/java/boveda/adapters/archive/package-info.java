/** Moves the texts of old messages out of the books, into files that can be queried and checked. */
package boveda.adapters.archive;
