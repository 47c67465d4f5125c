package boveda.adapters.admin;

import boveda.adapters.broker.PartyQueues;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a health report as gauges. A figure that is not known has no sample. */
final class HealthGauges {
  private final MeterRegistry registry;
  private final Map<String, MultiGauge> gauges = new HashMap<>();

  HealthGauges(MeterRegistry registry) {
    this.registry = registry;
  }

  void show(HealthReport report) {
    ChannelState channels = report.channels();
    single("boveda.healthy", "1 while /health answers 200", report.status().isHealthy() ? 1 : 0);
    single(
        "boveda.on.hold", "1 while on hold", report.status() == HealthReport.Status.HOLD ? 1 : 0);
    single("boveda.health.problems", "Problems that /health names", report.problems().size());
    single("boveda.health.warnings", "Warnings that /health gives", report.warnings().size());
    single("boveda.dead.letters", "Messages in boveda.dead", channels.deadLetters());
    List<PartyQueues> parties = channels.parties();
    byParty("boveda.connections", "Connections to the broker", parties, PartyQueues::connections);
    byParty(
        "boveda.queue.readers", "Consumers of the outbound queue", parties, PartyQueues::readers);
    set(
        "boveda.queue.depth",
        "Messages in a party's queue",
        parties.stream()
            .flatMap(
                one ->
                    Stream.concat(
                        sample(Tags.of("party", one.party(), "direction", "in"), one.inbound()),
                        sample(
                            Tags.of("party", one.party(), "direction", "out"), one.outbound()))));
    set(
        "boveda.sftp.sessions",
        "Open SFTP sessions",
        channels.sftpSessions().entrySet().stream()
            .flatMap(one -> sample(Tags.of("party", one.getKey()), one.getValue())));
    set(
        "boveda.certificate.expiry.seconds",
        "When the holder's last certificate ends, in epoch seconds",
        channels.certificates().stream()
            .flatMap(one -> sample(Tags.of("holder", one.holder()), one.epochSecond())));
  }

  private void single(String name, String meaning, @Nullable Number value) {
    set(name, meaning, sample(Tags.empty(), value));
  }

  private void byParty(
      String name,
      String meaning,
      List<PartyQueues> parties,
      Function<PartyQueues, @Nullable Number> figure) {
    set(
        name,
        meaning,
        parties.stream().flatMap(one -> sample(Tags.of("party", one.party()), figure.apply(one))));
  }

  private void set(String name, String meaning, Stream<MultiGauge.Row<?>> samples) {
    gauges
        .computeIfAbsent(
            name, unused -> MultiGauge.builder(name).description(meaning).register(registry))
        .register(samples.toList(), /* overwrite= */ true);
  }

  private static Stream<MultiGauge.Row<?>> sample(Tags tags, @Nullable Number value) {
    return value == null ? Stream.empty() : Stream.of(MultiGauge.Row.of(tags, value));
  }
}
