package boveda.routes.backup;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.store.rows.Outgoing;
import boveda.routes.Cli;
import boveda.routes.fixture.BrokerlessGateway;
import boveda.routes.fixture.Cash;
import boveda.routes.home.Home;
import boveda.settlement.model.Party;
import boveda.settlement.restore.HeldOrder;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cedro has MXN 200,000, and its withdrawal of 10,000 is still unsent in the backup. */
class HeldOrdersTest {
  private static final LocalDateTime MORNING = LocalDateTime.of(2026, 3, 2, 9, 0);

  @TempDir private Path folder;
  private Home restored;
  private int commands;

  @BeforeEach
  void restore() throws IOException {
    Home lost =
        Home.create(folder.resolve("lost"), Cli.ROOT.resolve("samples/market"), Settings.DEFAULTS);
    try (BrokerlessGateway gateway = new BrokerlessGateway(lost, MORNING)) {
      gateway.deliver("spei", Cash.DEPOSIT);
      gateway.deliver("14001", Cash.withdrawal("W1", 10_000));
    }
    lost.database()
        .visit(
            books ->
                books
                    .sql()
                    .execute(
                        "INSERT INTO unsent SELECT id, party, channel, 1 FROM outbox WHERE party = 'spei'"));
    Cli.output("backup", lost.root(), folder.resolve("backup"));
    Cli.output("restore", folder.resolve("backup"), folder.resolve("restored"));
    restored = Home.at(folder.resolve("restored"));
  }

  @Test
  void onlyWhatTheOperatorReleasesIsPaid() throws IOException {
    try (BrokerlessGateway gateway = new BrokerlessGateway(restored, MORNING)) {
      gateway.deliver("14001", Cash.withdrawal("W2", 20_000));
      gateway.deliver("14001", Cash.withdrawal("W3", 30_000));
      assertThat(gateway.sent())
          .isNotEmpty()
          .noneMatch(message -> message.party().equals(Party.SPEI));
    }

    List<String> held = held();
    assertThat(held).hasSize(3);

    try (BrokerlessGateway gateway = new BrokerlessGateway(restored, MORNING)) {
      assertThat(operate(gateway, "end-order-hold", ""))
          .contains("release or drop every held order first");
      operate(
          gateway, "drop-held-order", ",\"note\":\"On SPEI's statement\",\"order\":" + held.get(0));
      assertThat(
              operate(gateway, "release-held-order", ",\"note\":\"Oops\",\"order\":" + held.get(0)))
          .contains("there is no held order");
      assertThat(paid(gateway)).isEmpty();

      operate(
          gateway,
          "release-held-order",
          ",\"note\":\"Not paid\",\"order\":" + held.get(1) + ",\"through\":" + held.get(2));
      assertThat(paid(gateway)).containsExactly("20000.00", "30000.00");

      operate(gateway, "end-order-hold", "");
      gateway.at(MORNING.withHour(18));
      assertThat(paid(gateway)).as("the sweep").containsExactly("140000.00");
    }
    assertThat(Cli.output("report", restored.root(), "held-orders"))
        .contains(",dropped,", ",desk,On SPEI's statement,", ",released,");
    Cli.output("verify", restored.root());
  }

  @Test
  void anOrderFromBeforeTheBackupDoesNotGoAgainDuringTheHold() throws IOException {
    restored.database().visit(books -> books.sql().execute("DELETE FROM held_order"));
    String resend = "{\"type\":\"resend\",\"reference\":\"R1\",\"from\":1,\"to\":1}";
    try (BrokerlessGateway gateway = new BrokerlessGateway(restored, MORNING)) {
      gateway.deliver("spei", resend);

      assertThat(gateway.sent()).noneMatch(message -> message.party().equals(Party.SPEI));
    }
    List<Outgoing> stored = restored.database().read(books -> books.all(Outgoing.class));
    assertThat(stored).anyMatch(message -> message.body().contains("withheld"));
  }

  @Test
  void theSweepIsHeldTooAndArchivingLeavesWhatIsHeld() throws IOException {
    try (BrokerlessGateway gateway = new BrokerlessGateway(restored, MORNING.plusDays(1))) {
      assertThat(paid(gateway)).isEmpty();
      Cli.output("archive", restored.root(), "--before", "2026-03-03");

      operate(gateway, "release-held-order", ",\"note\":\"Not paid\",\"order\":" + held().get(1));

      assertThat(paid(gateway)).containsExactly("190000.00");
    }
  }

  private List<String> held() {
    return restored.database().read(books -> books.all(HeldOrder.class)).stream()
        .map(order -> Long.toString(order.message()))
        .toList();
  }

  /** Returns the command's row of the inputs report. */
  private String operate(BrokerlessGateway gateway, String type, String keys) {
    gateway.deliver(
        "operator",
        "{\"type\":\""
            + type
            + "\",\"reference\":\"OP-"
            + ++commands
            + "\",\"by\":\"desk\""
            + keys
            + "}");
    return Cli.output("report", restored.root(), "inputs")
        .lines()
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private static List<String> paid(BrokerlessGateway gateway) {
    return gateway.sent().stream()
        .filter(message -> message.party().equals(Party.SPEI))
        .map(message -> message.body().replaceFirst("(?s).*\"monto\": ?\"?([0-9.]+).*", "$1"))
        .toList();
  }
}
