package boveda.routes;

import boveda.routes.cli.Boveda;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The real {@code boveda serve} in a process of its own, with every port a free one. */
public record Served(Jvm process) implements AutoCloseable {
  private static final String READY = "(?m)^Ready .*\n";

  /**
   * Returns at once, before it is ready.
   *
   * @param logs a folder for its output and temporary files
   * @param arguments what follows {@code serve HOME}; a {@code --set} here wins over the ports
   */
  public static Served start(Path home, Path logs, List<String> jvmOptions, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of("serve", home.toString()));
    for (String port : List.of("broker.port", "portal.port", "admin.port")) {
      command.addAll(List.of("--set", port + "=0"));
    }
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile(Files.createDirectories(logs), "serve-", ".log");
    return new Served(new Jvm(log, jvmOptions, Boveda.class, command));
  }

  public boolean isReady() {
    return process.printed(READY).isPresent();
  }

  public Served awaitReady() {
    process.awaitPrinted(READY);
    return this;
  }

  /** The URL of its broker, once it is ready. */
  public String queues() {
    return process.awaitPrinted("queues on (tcp://[^ ,]+)[ ,]").group(1);
  }

  /** The address of its portal and API, once it is ready. */
  public String portal() {
    return process.awaitPrinted("portal on (\\S+)/login").group(1);
  }

  /** The port of its SFTP server, once it is ready; empty if that is off. */
  public Optional<Integer> sftpPort() {
    return awaitReady()
        .process
        .printed("sftp://\\S+:([0-9]+)")
        .map(found -> Integer.valueOf(found.group(1)));
  }

  /** What {@code /health} says, once it is ready. */
  public String health() {
    return Http.get(process.awaitPrinted("health on (\\S+/health)").group(1));
  }

  @Override
  public void close() {
    process.close();
  }
}
