/**
 * ISO 20022: the format that reads it, and the writers of notices and of a member's instruction.
 */
package boveda.messages.mx;
