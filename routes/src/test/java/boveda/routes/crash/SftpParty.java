package boveda.routes.crash;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.sshd.sftp.client.SftpClient.OpenMode.Create;
import static org.apache.sshd.sftp.client.SftpClient.OpenMode.Write;

import boveda.adapters.security.Signer;
import boveda.routes.SftpConnection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** One party's SFTP connection in a round. All of its uploads have the same name. */
record SftpParty(String party, SftpConnection connection, Signer signer) implements AutoCloseable {
  private static final int FILES_AT_ONCE = 3;

  /**
   * Empty if the gateway is killed already. It leaves an upload open, which must never be taken.
   */
  static Optional<SftpParty> connect(int port, String party, String password, Signer signer) {
    try {
      SftpConnection connection = SftpConnection.open(port, party, password);
      connection
          .sftp()
          .write(
              connection.sftp().open("in/never-closed", Write, Create),
              0,
              Orders.NEVER_SENT.getBytes(UTF_8));
      return Optional.of(new SftpParty(party, connection, signer));
    } catch (IOException | IllegalStateException e) {
      return Optional.empty();
    }
  }

  /** False if the gateway died first, with or without some of the files. */
  boolean upload(List<String> files, boolean renames) {
    try {
      for (String text : files) {
        connection.put("in/orders.p7s", signer.sign(text));
        connection.put(renames ? "in/orders.part" : "in/orders", text);
        if (renames) {
          connection.sftp().rename("in/orders.part", "in/orders");
        }
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  /** Fetches and deletes a few files, and says whether the connection lasted. */
  boolean collect(ReceivedMessages received) {
    try {
      for (String name : connection.list("out").stream().limit(FILES_AT_ONCE).toList()) {
        received.collectFile(
            party,
            name,
            connection.get("out/" + name),
            () -> connection.sftp().remove("out/" + name));
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  @Override
  public void close() {
    connection.close();
  }
}
