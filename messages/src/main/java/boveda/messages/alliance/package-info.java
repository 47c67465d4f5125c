/**
 * Alliance's XML version 2: the DataPDU around a FIN or ISO 20022 message, the reports on one, and
 * the binary prefix that each has in a file.
 */
package boveda.messages.alliance;
