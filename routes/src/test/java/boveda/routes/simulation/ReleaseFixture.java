package boveda.routes.simulation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.portal.auth.PendingUserChanges;
import boveda.adapters.reports.Reports;
import boveda.adapters.reports.StoredReport;
import boveda.adapters.store.Database;
import boveda.adapters.users.Approval;
import boveda.adapters.users.Role;
import boveda.adapters.users.User;
import boveda.routes.Cli;
import boveda.routes.compatibility.Release;
import boveda.routes.fixture.BrokerlessGateway;
import boveda.routes.fixture.FreeTrade;
import boveda.routes.gateway.Clocks;
import boveda.routes.home.Home;
import boveda.settlement.access.Credential;
import boveda.settlement.ledger.Balance;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes what {@code UpgradeTest} keeps of the version in the property {@code release}: a backup of
 * simulated weeks of every service, taken in mid-morning, with its reports and the messages to go
 * on.
 */
class ReleaseFixture {
  private static final long SEED = Long.getLong("simulation.seed", 1);

  @TempDir private Path fixture;
  @TempDir private Path work;

  @Test
  void write() throws IOException {
    Release release =
        new Release(requireNonNull(System.getProperty("release"), "-Drelease=VERSION"));
    Home home = new Home(work);
    new Simulation(SEED, new Coverage()).play(Database.create(home.databaseFile()));
    LocalDate today = morningAfter(home);

    // The first day's archive is kept, and the rest is left out to keep this small.
    LocalDate first =
        LocalDate.parse(
            Cli.output("report", work, "inputs").lines().toList().get(1).split("[,T]", -1)[1]);
    Cli.output("archive", work, "--before", first.plusDays(1));
    Files.move(home.archive(), fixture.resolve("archive"));
    Cli.output("archive", work, "--before", today);

    Cli.output("backup", work, fixture.resolve("backup"));
    Path reports = Files.createDirectory(fixture.resolve("reports"));
    for (StoredReport report : Reports.ALL) {
      Files.writeString(reports.resolve(report.name()), Cli.output("report", work, report.name()));
    }
    release.write(fixture);
  }

  /** Leaves a trade settled, and another with one side in and its receipt unsent. */
  private LocalDate morningAfter(Home home) throws IOException {
    LocalDateTime now = Clocks.reached(home.database()).withHour(10);
    try (BrokerlessGateway gateway = new BrokerlessGateway(home, now)) {
      while (!isOpen(gateway)) {
        now = now.plusDays(1);
        gateway.at(now);
      }
      addPeople(gateway, now);
      FreeTrade settled = trade(home, "SETTLED", now.toLocalDate());
      settled.instructBoth(gateway);
      gateway.at(now.plusMinutes(10));
      assertThat(gateway.sent()).anyMatch(message -> message.type().equals("MT546"));

      FreeTrade open = trade(home, "OPEN", now.toLocalDate());
      gateway.stopSending();
      gateway.deliver(open.from().member(), open.delivery());
      Path next = Files.createDirectory(fixture.resolve("next"));
      Files.writeString(next.resolve(settled.from().member() + "-repeat.fin"), settled.delivery());
      Files.writeString(next.resolve(open.to().member() + "-receipt.fin"), open.receipt());
    }
    return now.toLocalDate();
  }

  private static boolean isOpen(BrokerlessGateway gateway) {
    AtomicBoolean open = new AtomicBoolean();
    gateway.pipeline.writer().commit(books -> open.set(books.engine().closesAt().isPresent()));
    return open.get();
  }

  /** Their secrets stay in another home, so that the fixture holds none. */
  private void addPeople(BrokerlessGateway gateway, LocalDateTime now) throws IOException {
    Home other = new Home(work.resolve("other"));
    Party member = Party.of("12001");
    other.keyring().issueLogin(member, "ana");
    List<Credential> credentials = other.keyring().all();
    PendingUserChanges userChanges =
        new PendingUserChanges(other.root(), Settings.DEFAULTS, new Home(work).database());
    userChanges.enrol("ana", "clerk", member, Role.CLERK, false);
    User clerk = userChanges.find("clerk").orElseThrow();
    gateway
        .pipeline
        .writer()
        .commit(
            books -> {
              books.engine().updateCredentials(credentials);
              books.records().put(clerk);
              books
                  .records()
                  .put(
                      new Approval(
                          "A1",
                          member,
                          "withdrawal",
                          "W1",
                          "A withdrawal",
                          "{}",
                          "clerk",
                          now,
                          null,
                          null,
                          null,
                          null,
                          null));
            });
  }

  /** From whichever of the first two members has more of the bond, to the third. */
  private static FreeTrade trade(Home home, String reference, LocalDate date) {
    String bond = SimulatedMarket.BOND.isin().value();
    List<Balance> held =
        home.database()
            .read(
                books ->
                    books.list(
                        Balance.class,
                        "WHERE asset = ? AND account IN ('120010001', '120020001') ORDER BY amount DESC",
                        bond));
    return new FreeTrade(
        reference,
        date,
        bond,
        side(held.get(0).key().account().code().substring(0, 5)),
        side("12003"));
  }

  private static FreeTrade.Side side(String member) {
    return new FreeTrade.Side(
        member, SimulatedMarket.bic(MemberId.of(member)).toString().substring(0, 8));
  }
}
