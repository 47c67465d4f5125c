package boveda.adapters.broker;

import org.jspecify.annotations.Nullable;

/**
 * One party at the broker.
 *
 * @param connections those logged in as the party; null where the broker is external
 * @param readers the consumers of its outbound queue
 * @param inbound the messages that the gateway has yet to acknowledge
 * @param outbound the messages that the party has yet to acknowledge
 */
public record PartyQueues(
    String party, @Nullable Integer connections, int readers, long inbound, long outbound) {}
