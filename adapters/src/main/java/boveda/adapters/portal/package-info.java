/**
 * The web portal and the HTTP API. They have no rules of their own: they read committed rows, and
 * send the writer the messages that a queue would.
 */
package boveda.adapters.portal;
