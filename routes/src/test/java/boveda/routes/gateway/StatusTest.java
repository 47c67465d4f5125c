package boveda.routes.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import boveda.adapters.admin.AdminPort;
import boveda.adapters.admin.HealthFile;
import boveda.adapters.security.Signer;
import boveda.routes.Cli;
import boveda.routes.Http;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatusTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @Test
  void statusAndMetricsShowWhatHealthKnows(@TempDir Path home) throws IOException {
    try (RunningGateway running = new RunningGateway(home, "2026-03-02T09:00");
        AdminPort admin = running.gateway.openAdminPort()) {
      Party encino = Party.of("14003");
      running.home.keyring().register(encino, Signer.generate(encino, 10).certificate(), "test");
      running.send("14001", Cli.sample("across-standards", "sale.fin"));
      running.idle();

      await()
          .atMost(PATIENCE)
          .untilAsserted(
              () ->
                  assertThat(Cli.output("status", home))
                      .contains("Health: UP", "Day: 2026-03-02, open", "Dead letters: 0")
                      .contains("warning: the certificate of 14003 expires on")
                      .doesNotContain("warning: the certificate of 14001")
                      // One connection, no reader, nothing in and the status advice out.
                      .containsPattern("14001 +Banco Cedro +1 +0 +0 +1 "));
      assertThat(Http.get(admin.address() + "/metrics"))
          .contains(
              "boveda_healthy 1.0",
              "boveda_health_warnings 1.0",
              "boveda_dead_letters 0.0",
              "boveda_connections{party=\"14001\"} 1.0",
              "boveda_queue_depth{direction=\"out\",party=\"14001\"} 1.0",
              "boveda_certificate_expiry_seconds{holder=\"14003\"}");
      assertThat(new HealthFile(home).read(Instant.now().plusSeconds(60)).orElseThrow().problems())
          .singleElement()
          .asString()
          .contains("has not reported");

      running.gateway.addHealthCheck(() -> Optional.of("the clock has jumped"));
      await().atMost(PATIENCE).until(() -> Cli.run("status", home).exit() == 1);
      assertThat(Cli.run("status", home).out()).contains("problem: the clock has jumped");
    }

    Cli stopped = Cli.run("status", home);
    assertThat(stopped.exit()).isEqualTo(1);
    assertThat(stopped.out()).contains("no gateway is running", "Open exceptions: 0");
  }
}
