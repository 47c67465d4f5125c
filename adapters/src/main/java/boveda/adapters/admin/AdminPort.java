package boveda.adapters.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.adapters.security.Tls;
import boveda.adapters.store.Database;
import boveda.adapters.store.backend.StoreFailure;
import boveda.settlement.settings.Setting;
import boveda.settlement.settings.Settings;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.server.AbstractConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Serves {@code /health} and {@code /metrics}. It asks for no login, and changes nothing. */
public final class AdminPort implements AutoCloseable {
  public static final Setting<String> HOST =
      Setting.text("admin.host", "127.0.0.1", "The address that /health and /metrics listen on");
  public static final Setting<Integer> PORT =
      Setting.number("admin.port", 9090, 0, 65535, "Their port; 0 takes a free one");

  private static final List<HandlerType> METHODS = List.of(HandlerType.GET, HandlerType.HEAD);
  private static final String TEXT = "text/plain; charset=utf-8";

  /** Four for requests, one that accepts connections and one that polls them. */
  private static final int THREADS = 6;

  private final String address;
  private final Metrics metrics;
  private final Javalin server;
  private volatile GatewayHealth health;

  private AdminPort(
      ServerSocketChannel socket,
      String host,
      Optional<Tls> tls,
      Database database,
      GatewayHealth health) {
    this.health = health;
    address =
        (tls.isPresent() ? "https://" : "http://")
            + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
            + ":"
            + socket.socket().getLocalPort();
    metrics = new Metrics(database, () -> this.health);
    server =
        Javalin.create(
            config -> {
              configure(config, socket, tls);
              route(config);
            });
  }

  /** Returns once it takes requests. */
  public static AdminPort open(Settings settings, Database database, GatewayHealth health)
      throws IOException {
    // On loopback it stays plain, so that a local probe needs no certificate.
    Optional<Tls> tls =
        InetAddress.getByName(settings.get(HOST)).isLoopbackAddress()
            ? Optional.empty()
            : Tls.forListener(settings, HOST);
    AdminPort admin = new AdminPort(bind(settings), settings.get(HOST), tls, database, health);
    admin.server.start();
    return admin;
  }

  /** Reports on another source from here on, as when a standby has taken over. */
  public AdminPort showing(GatewayHealth other) {
    health = other;
    return this;
  }

  /** The meters that {@code /metrics} shows. It is the same registry until the port is closed. */
  public MeterRegistry registry() {
    return metrics.registry();
  }

  /** Such as {@code http://127.0.0.1:9090}. */
  public String address() {
    return address;
  }

  @Override
  public synchronized void close() {
    server.stop();
    metrics.close();
  }

  /**
   * Binds before Javalin starts, which would log an error: a standby often finds the port taken.
   */
  private static ServerSocketChannel bind(Settings settings) throws IOException {
    ServerSocketChannel socket = ServerSocketChannel.open();
    try {
      return socket.bind(new InetSocketAddress(settings.get(HOST), settings.get(PORT)));
    } catch (IOException e) {
      socket.close();
      throw new IOException(
          "cannot listen on "
              + settings.get(HOST)
              + ":"
              + settings.get(PORT)
              + " ("
              + e.getMessage()
              + "); set "
              + PORT.key()
              + " to a free port",
          e);
    }
  }

  private static void configure(
      JavalinConfig config, ServerSocketChannel socket, Optional<Tls> tls) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.router.ignoreTrailingSlashes = false;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    QueuedThreadPool threads = new QueuedThreadPool(THREADS, 1);
    threads.setName("admin");
    threads.setReservedThreads(0);
    config.jetty.threadPool = threads;
    config.jetty.addConnector((jetty, http) -> connector(jetty, http, socket, tls));
  }

  private static ServerConnector connector(
      Server jetty, HttpConfiguration http, ServerSocketChannel socket, Optional<Tls> tls) {
    http.setSendServerVersion(false);
    SslContextFactory.Server ssl = null;
    if (tls.isPresent()) {
      ssl = new SslContextFactory.Server();
      ssl.setSslContext(tls.get().context());
      // A probe may use an IP address that the certificate does not name.
      http.addCustomizer(new SecureRequestCustomizer(/* sniHostCheck= */ false));
    }
    ServerConnector connector =
        new ServerConnector(
            jetty,
            1,
            1,
            AbstractConnectionFactory.getFactories(ssl, new HttpConnectionFactory(http)));
    try {
      connector.open(socket);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return connector;
  }

  private void route(JavalinConfig config) {
    config.routes.before(
        request -> {
          if (!METHODS.contains(request.method())) {
            answer(request, 405, TEXT, "Only GET is served.\n");
            request.skipRemainingHandlers();
          }
        });
    for (HandlerType method : METHODS) {
      config.routes.addHttpHandler(method, "/health", this::serveHealth);
      config.routes.addHttpHandler(method, "/metrics", this::serveMetrics);
      config.routes.addHttpHandler(
          method, "*", request -> answer(request, 404, TEXT, "There are /health and /metrics.\n"));
    }
  }

  private void serveHealth(Context request) {
    HealthReport report = HealthReport.of(health);
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("status", report.status().name());
    if (report.active() != null) {
      json.put("active", report.active());
    }
    report.problems().forEach(json.putArray("problems")::add);
    report.warnings().forEach(warning -> json.withArrayProperty("warnings").add(warning));
    answer(request, report.status().isHealthy() ? 200 : 503, "application/json", json + "\n");
  }

  private void serveMetrics(Context request) {
    try {
      answer(request, 200, "text/plain; version=0.0.4; charset=utf-8", metrics.scrape());
    } catch (StoreFailure e) {
      answer(request, 503, TEXT, e.getMessage() + "\n");
    }
  }

  private static void answer(Context request, int status, String type, String body) {
    request.status(status).contentType(type).result(body.getBytes(UTF_8));
  }
}
