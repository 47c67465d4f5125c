/**
 * XML without its meaning: splits a stream into messages, and parses each into elements that know
 * their line and column.
 */
package boveda.messages.mx.xml;
