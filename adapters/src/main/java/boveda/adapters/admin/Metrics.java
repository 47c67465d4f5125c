package boveda.adapters.admin;

import boveda.adapters.store.Database;
import boveda.settlement.desk.Outcome;
import boveda.settlement.inbox.Inbox;
import boveda.settlement.model.Words;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The gateway's meters. Those of the books are read together, once for each scrape. */
final class Metrics implements AutoCloseable {
  private static final String FIGURES =
      """
      SELECT name, last FROM counter WHERE name LIKE 'verdict/%'
      UNION ALL SELECT 'backlog', COUNT(*) FROM unsent
      UNION ALL SELECT 'waiting', COUNT(*) FROM waiting_input
      UNION ALL SELECT 'cycles', COALESCE(MAX(number), 0) FROM cycle
      UNION ALL SELECT 'exceptions', COUNT(*) FROM exception WHERE open = 1
      """;

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final HealthGauges healthGauges = new HealthGauges(registry);
  private final Database database;
  private final Supplier<GatewayHealth> health;
  private volatile Map<String, Long> figures = Map.of();

  /** Null until the first scrape registers the meters, which would otherwise slow the start. */
  private @Nullable JvmGcMetrics garbageCollection;

  Metrics(Database database, Supplier<GatewayHealth> health) {
    this.database = database;
    this.health = health;
  }

  MeterRegistry registry() {
    return registry;
  }

  private void registerGatewayMeters() {
    for (Outcome.Verdict verdict : Outcome.Verdict.values()) {
      FunctionCounter.builder(
              "boveda.inputs", this, metrics -> metrics.figure(Inbox.seriesOf(verdict)))
          .tag("verdict", Words.of(verdict))
          .description("Messages processed")
          .register(registry);
    }
    FunctionCounter.builder("boveda.cycles", this, metrics -> metrics.figure("cycles"))
        .description("Settlement cycles run")
        .register(registry);
    FunctionCounter.builder("boveda.commits", health, source -> source.get().commits())
        .description("Transactions committed since the start")
        .register(registry);
    FunctionCounter.builder(
            "boveda.commit.failures", health, source -> source.get().failedCommits())
        .description("Transactions that failed since the start")
        .register(registry);
    Gauge.builder("boveda.active", () -> health.get().standsByFor().isPresent() ? 0 : 1)
        .description("1 on the node that serves, and 0 on a standby")
        .register(registry);
    gauge("boveda.outbox.backlog", "backlog", "Messages committed and not yet sent");
    gauge("boveda.waiting.inputs", "waiting", "Messages that wait for an opening");
    gauge("boveda.exceptions.open", "exceptions", "Exceptions that nobody has resolved");
  }

  private void registerJvmMeters() {
    garbageCollection = new JvmGcMetrics();
    List.of(
            garbageCollection,
            new JvmMemoryMetrics(),
            new JvmThreadMetrics(),
            new ProcessorMetrics(),
            new UptimeMetrics())
        .forEach(binder -> binder.bindTo(registry));
  }

  synchronized String scrape() {
    if (garbageCollection == null) {
      registerGatewayMeters();
      registerJvmMeters();
    }
    figures =
        database.read(
            snapshot ->
                snapshot
                    .sql()
                    .select(FIGURES)
                    .map((cursor, context) -> Map.entry(cursor.getString(1), cursor.getLong(2)))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    healthGauges.show(HealthReport.of(health.get()));
    return registry.scrape();
  }

  @Override
  public synchronized void close() {
    if (garbageCollection != null) {
      garbageCollection.close();
    }
    registry.close();
  }

  private void gauge(String name, String figure, String meaning) {
    Gauge.builder(name, () -> figure(figure)).description(meaning).register(registry);
  }

  private double figure(String name) {
    return figures.getOrDefault(name, 0L).doubleValue();
  }
}
