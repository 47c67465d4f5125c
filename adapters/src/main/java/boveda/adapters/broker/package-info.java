/** The message broker: an Artemis, embedded or external, and each party's pair of queues on it. */
package boveda.adapters.broker;
