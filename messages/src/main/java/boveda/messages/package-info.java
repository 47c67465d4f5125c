/**
 * Bytes to the canonical model and back. A program starts at {@link boveda.messages.Messages}.
 * {@link boveda.messages.Inbound} reads every format, and {@link boveda.messages.Outbound} writes
 * every notice.
 */
package boveda.messages;
