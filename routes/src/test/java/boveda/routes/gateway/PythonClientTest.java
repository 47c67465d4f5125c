package boveda.routes.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.portal.Portal;
import boveda.adapters.portal.auth.PendingUserChanges;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.Role;
import boveda.routes.Cli;
import boveda.routes.Tool;
import boveda.routes.portal.PortalWriter;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cedro uses HTTP and Ceiba uses STOMP, both with the sample client. */
class PythonClientTest {
  private static final String NOW = "2026-03-02T09:00";
  private static final Path MEMBER = Cli.ROOT.resolve("samples/member");

  @TempDir Path folder;
  private final Map<String, String> secrets = new HashMap<>();

  @Test
  void aTradeGoesOverHttpAndStomp() throws IOException {
    Tool.assumeInstalled("python3");
    try (RunningGateway running =
            new RunningGateway(folder.resolve("home"), NOW, "broker.unread", "1ms");
        Portal portal = portalOf(running)) {
      String http = portal.address();
      String stomp = "stomp://14002@127.0.0.1:" + running.gateway.broker().port();
      secrets.put("BOVEDA_PASSWORD", running.password("14002"));
      String purchase = Cli.read(MEMBER.resolve("purchase.xml"));
      Files.writeString(folder.resolve("purchase.xml"), purchase);
      Files.writeString(folder.resolve("purchase.xml.p7s"), running.signer("14002").sign(purchase));

      assertThat(client("send", http, MEMBER.resolve("sale.fin").toString()).succeeded())
          .contains(":1: MT543 CED-1 accepted 0000000001");
      Tool foreign = client("send", http, "purchase.xml");
      assertThat(foreign.exit()).isEqualTo(1);
      assertThat(foreign.output()).contains("rejected", "not registered for 14001");
      client("send", stomp, "purchase.xml").succeeded();
      running.idle();

      assertThat(client("receive", stomp, "--wait", "2").succeeded()).contains("<Mtchd");
      assertThat(running.waiting("14002")).as("what it has not acknowledged").isEmpty();
      assertThat(client("receive", http, "--wait", "0", "--into", "in").succeeded())
          .contains("0000000001.MT548", "0000000003.MT548");
      assertThat(Cli.read(folder.resolve("in/0000000003.MT548"))).contains("MTCH//MACH");
      assertThat(client("receive", http, "--wait", "0", "--into", "in").succeeded()).isEmpty();

      secrets.replaceAll((name, secret) -> "wrong");
      assertThat(client("receive", http).output()).startsWith("boveda_client: 401");
      assertThat(client("receive", stomp).output()).startsWith("boveda_client: ");

      aQueueThatItsMemberGivesUpRaisesNoWarning(running);
    }
  }

  private static void aQueueThatItsMemberGivesUpRaisesNoWarning(RunningGateway running)
      throws IOException {
    String choice = "{\"type\":\"choose-channel\",\"reference\":\"%s\",\"channel\":\"%<s\"}";
    running.send("14001", choice.formatted("queue"));
    running.awaitHealth(".*boveda.out.14001 is not being read.*");
    running.send("14001", choice.formatted("outbox"));
    running.awaitHealth("(?!.*boveda.out.14001).*");
  }

  private Portal portalOf(RunningGateway running) throws IOException {
    Settings settings =
        Settings.DEFAULTS.with("portal.port", "0").with("portal.password-rounds", "1000");
    PortalContext context =
        PortalWriter.contextOf(
            running.home,
            Pipeline.partsOf(running.home, settings),
            running.gateway.pipeline().writer(),
            () -> LocalDateTime.parse(NOW),
            InstantSource.system());
    secrets.put(
        "BOVEDA_TOKEN",
        new PendingUserChanges(context.folder(), settings, context.database())
            .enrol("test", "cedro", Party.of("14001"), Role.CLERK, true)
            .token());
    return Portal.start(context);
  }

  private Tool client(String... arguments) throws IOException {
    List<String> program =
        List.of("python3", Cli.ROOT.resolve("samples/boveda_client.py").toString());
    return Tool.run(
        folder, secrets, Stream.concat(program.stream(), Stream.of(arguments)).toList());
  }
}
