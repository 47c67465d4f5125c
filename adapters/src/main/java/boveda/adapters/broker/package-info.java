/** The message broker: an embedded Artemis, and each party's pair of queues on it. */
package boveda.adapters.broker;
