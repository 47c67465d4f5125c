/** What each inbound message type means: one reader a type, from checked fields to a command. */
package boveda.messages.mt.read;
