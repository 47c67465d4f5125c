/**
 * The database: the engine's rows in plain tables, the outbox, and read-only views for everyone but
 * the writer.
 */
package boveda.adapters.store;
