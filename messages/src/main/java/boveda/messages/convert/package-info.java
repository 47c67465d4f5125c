/**
 * Translates cancellations, statuses and confirmations between FIN and ISO 20022, field by field.
 * One table serves both ways, and whatever it does not take is reported.
 */
package boveda.messages.convert;
