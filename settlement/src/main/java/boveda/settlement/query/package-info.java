/**
 * A party's requests for statements, for a status and for earlier messages. They change no books.
 * The engine validates and stores each one, its answer is read beside the engine, and the engine
 * numbers it.
 */
package boveda.settlement.query;
