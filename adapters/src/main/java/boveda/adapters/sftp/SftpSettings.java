package boveda.adapters.sftp;

import boveda.settlement.settings.Setting;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The settings of the SFTP server. */
public final class SftpSettings {
  public static final Setting<String> HOST =
      Setting.text("sftp.host", "127.0.0.1", "The address that the SFTP server listens on");
  public static final Setting<Optional<Integer>> PORT =
      new Setting<>(
          "sftp.port",
          "",
          "Its port; 0 takes a free one, and without any the server is off",
          Setting.number("sftp.port", 0, 0, 65535, "").optional().parser());
  public static final Setting<Integer> SESSIONS =
      Setting.number("sftp.sessions", 10, 1, 1000, "How many connections one party may have");
  public static final Setting<Duration> IDLE =
      Setting.duration("sftp.idle", "10m", "A connection is closed after this long in silence");

  public static final List<Setting<?>> ALL = List.of(HOST, PORT, SESSIONS, IDLE);

  private SftpSettings() {}
}
