/** Prowide's message classes as a grammar, and Jakarta XML Binding between them and XML. */
package boveda.messages.mx.binding;
