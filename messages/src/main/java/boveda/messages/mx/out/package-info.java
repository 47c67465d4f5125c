/**
 * From notices to messages. A new message type is one method that fills a {@link
 * boveda.messages.mx.binding.Draft}, listed in {@link boveda.messages.mx.out.Catalogue}.
 */
package boveda.messages.mx.out;
