package boveda.adapters.sftp;

import boveda.adapters.security.Keyring;
import boveda.adapters.security.SshKey;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.security.PublicKey;
import java.util.Optional;
import java.util.function.Function;
import org.apache.sshd.common.AttributeRepository.AttributeKey;
import org.apache.sshd.common.session.Session;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks a password or key against the keyring, and later whether it has been revoked. */
final class SftpLogins {
  private static final Logger LOG = LoggerFactory.getLogger(SftpLogins.class);
  private static final AttributeKey<Login> LOGIN = new AttributeKey<>();

  private interface Proof {
    boolean holdsFor(Party party) throws IOException;
  }

  private record Login(PartyFiles files, Proof proof) {}

  private final Keyring keyring;
  private final Function<String, Optional<PartyFiles>> parties;

  /** The function gives the files of the party with a user name, if there is such a party. */
  SftpLogins(Keyring keyring, Function<String, Optional<PartyFiles>> parties) {
    this.keyring = keyring;
    this.parties = parties;
  }

  boolean admits(String user, String password, Session session) {
    boolean admitted = admits(user, session, party -> keyring.admits(party, password));
    if (!admitted) {
      // A name that is no party's may be a password typed in the wrong place.
      LOG.warn(
          "An SFTP password for {} from {} is refused",
          parties.apply(user).isPresent() ? user : "an unknown user",
          session.getRemoteAddress());
    }
    return admitted;
  }

  /** Whether the key is the party's. The library checks that the client holds its private half. */
  boolean admits(String user, PublicKey key, Session session) {
    return admits(user, session, party -> keyring.admits(party, new SshKey(key)));
  }

  /** The files of the party that has logged in; empty before it has. */
  static Optional<PartyFiles> filesOf(Session session) {
    return loginOf(session).map(Login::files);
  }

  static boolean isRevoked(Session session) throws IOException {
    Login login = loginOf(session).orElse(null);
    return login != null && !login.proof().holdsFor(login.files().party());
  }

  private static Optional<Login> loginOf(Session session) {
    return Optional.ofNullable(session.getAttribute(LOGIN))
        .filter(login -> session.isAuthenticated())
        .filter(login -> login.files().party().name().equals(session.getUsername()));
  }

  private boolean admits(String user, Session session, Proof proof) {
    PartyFiles files = parties.apply(user).orElse(null);
    try {
      if (files == null || !proof.holdsFor(files.party())) {
        return false;
      }
    } catch (IOException e) {
      LOG.warn("An SFTP login is refused, as the keyring cannot be read: {}", e.getMessage());
      return false;
    }
    session.setAttribute(LOGIN, new Login(files, proof));
    return true;
  }
}
