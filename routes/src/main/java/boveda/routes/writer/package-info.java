/**
 * The single writer: the one thread that runs the engine, and commits a batch of everyone's work at
 * a time.
 */
package boveda.routes.writer;
