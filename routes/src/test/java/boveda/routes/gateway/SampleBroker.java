package boveda.routes.gateway;

import static java.util.stream.Collectors.joining;

import boveda.routes.Cli;
import boveda.routes.Jvm;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.spi.core.security.ActiveMQJAASSecurityManager;

/** An Artemis in another process, on {@code samples/broker/broker.xml} as it is. */
record SampleBroker(Jvm process, String url) implements AutoCloseable {
  private static final List<String> LOGINS = List.of("gateway", "14001", "14002", "14003");

  /** Of two that share a folder, the second waits until the first is gone. */
  static SampleBroker start(Path folder) throws IOException {
    String listen = "127.0.0.1:" + freePort();
    List<String> options =
        List.of(
            "-Djava.security.auth.login.config=" + logins(folder),
            "-DBOVEDA_BROKER_STORE=" + folder.resolve("store"),
            "-DBOVEDA_BROKER_LISTEN=" + listen,
            "-DBOVEDA_BROKER_BACKLOG=2M");
    String configuration = Cli.ROOT.resolve("samples/broker/broker.xml").toUri().toString();
    Path log = Files.createTempFile(folder, "broker-", ".log");
    return new SampleBroker(
        new Jvm(log, options, SampleBroker.class, List.of(configuration)), "tcp://" + listen);
  }

  static String passwordOf(String login) {
    return "secret-of-" + login;
  }

  static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }

  public static void main(String[] arguments) throws Exception {
    new EmbeddedActiveMQ()
        .setConfigResourcePath(arguments[0])
        .setSecurityManager(new ActiveMQJAASSecurityManager("activemq"))
        .start();
    System.out.println("Taking connections");
    new CountDownLatch(1).await();
  }

  @Override
  public void close() {
    process.close();
  }

  /** The files that {@code artemis create} and {@code artemis user add} would write. */
  private static Path logins(Path folder) throws IOException {
    Path config = folder.resolve("login.config");
    if (Files.exists(config)) {
      return config;
    }
    Files.writeString(folder.resolve("users.properties"), lines(SampleBroker::passwordOf));
    Files.writeString(folder.resolve("roles.properties"), lines(login -> login));
    return Files.writeString(
        config,
        """
        activemq {
          org.apache.activemq.artemis.spi.core.security.jaas.PropertiesLoginModule required
            org.apache.activemq.jaas.properties.user="users.properties"
            org.apache.activemq.jaas.properties.role="roles.properties";
        };
        """);
  }

  private static String lines(UnaryOperator<String> value) {
    return LOGINS.stream().map(login -> login + "=" + value.apply(login)).collect(joining("\n"));
  }
}
