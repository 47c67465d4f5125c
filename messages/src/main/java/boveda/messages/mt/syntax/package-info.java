/**
 * The text block, whatever its message type: characters, field formats and sequences. Prowide does
 * not validate, so every value is checked here before it is used.
 */
package boveda.messages.mt.syntax;
