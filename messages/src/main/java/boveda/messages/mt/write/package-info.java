/** What each notice looks like in FIN: one class a family of messages, all built on a draft. */
package boveda.messages.mt.write;
