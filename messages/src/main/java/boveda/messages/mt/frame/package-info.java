/** Cuts a stream into FIN messages, and reads what surrounds each one's text block. */
package boveda.messages.mt.frame;
