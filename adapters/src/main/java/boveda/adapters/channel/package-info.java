/**
 * What queues and drop folders have in common: deliveries come in, and are acknowledged only when
 * they are safe.
 */
package boveda.adapters.channel;
