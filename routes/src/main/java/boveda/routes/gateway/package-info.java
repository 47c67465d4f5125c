/**
 * The running gateway: the Camel routes from the channels to the writer, and from the outbox back
 * to them.
 */
package boveda.routes.gateway;
