/**
 * What every inbound format shares: decoded text in, and for each message a reading with its
 * command or its located problems.
 */
package boveda.messages.reading;
