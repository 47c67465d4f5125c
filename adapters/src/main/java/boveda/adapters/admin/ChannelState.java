package boveda.adapters.admin;

import boveda.adapters.broker.PartyQueues;
import boveda.adapters.security.CertificateExpiries.Expiry;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The queues and certificates, as the gateway last saw them.
 *
 * @param parties empty while the broker cannot be asked
 * @param deadLetters null meanwhile
 * @param sftpSessions by party; empty while SFTP is off
 */
public record ChannelState(
    List<PartyQueues> parties,
    @Nullable Long deadLetters,
    Map<String, Long> sftpSessions,
    List<Expiry> certificates) {
  public static final ChannelState UNKNOWN = new ChannelState(List.of(), null, Map.of(), List.of());
}
