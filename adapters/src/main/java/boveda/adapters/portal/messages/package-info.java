/** HTTP as a channel: messages of any format come in, and each party reads its own outbox. */
package boveda.adapters.portal.messages;
