/**
 * SWIFT FIN. {@link boveda.messages.mt.FinFormat} reads messages and {@link
 * boveda.messages.mt.MtWriter} writes them; each has one table, where a new message type is added.
 */
package boveda.messages.mt;
