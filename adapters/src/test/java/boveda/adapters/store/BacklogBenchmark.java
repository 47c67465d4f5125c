package boveda.adapters.store;

import boveda.adapters.store.outbox.StoredOutbox;
import boveda.messages.Outbound;
import boveda.settlement.corporate.custodian.Announcement;
import boveda.settlement.corporate.event.EventTerms;
import boveda.settlement.cycle.Optimiser;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Header;
import boveda.settlement.desk.Outcome;
import boveda.settlement.desk.Submission;
import boveda.settlement.engine.Engine;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.Account;
import boveda.settlement.market.Holding;
import boveda.settlement.market.MarketData;
import boveda.settlement.market.Member;
import boveda.settlement.market.PutSecurity;
import boveda.settlement.market.Security;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Clabe;
import boveda.settlement.model.Digits;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Standard;
import boveda.settlement.model.Ticker;
import boveda.settlement.repo.collateral.CreditTrust;
import boveda.settlement.repo.collateral.DeliverCollateral;
import boveda.settlement.repo.terms.AcceptAsset;
import boveda.settlement.repo.terms.SetRepoTerms;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Measures what a message costs the writer's thread on SQLite, with a backlog and with ten times
 * that backlog.
 */
public final class BacklogBenchmark {
  private static final int MESSAGES = 100;
  private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
  private static final Bic HERE = Settings.DEFAULTS.get(Rules.DEPOSITORY_BIC);
  private static final AccountId SELLER = AccountId.of("140010001");
  private static final AccountId CLIENTS = AccountId.of("140010002");
  private static final AccountId BUYER = AccountId.of("140020001");
  private static final Security SHARE = security(0, Security.Vault.EUROCLEAR);
  private static final Security BOND = security(1, Security.Vault.LOCAL);
  private static final Security UNREGISTERED = security(2, Security.Vault.LOCAL);

  /** No service takes it, so it is parked as a fault of ours. */
  private record Unknown(String reference) implements Command {}

  private final SqlRecords records;
  private final Engine engine;
  private final Map<String, Long> micros = new LinkedHashMap<>();
  private int sent;

  private BacklogBenchmark(SqlRecords records) {
    this.records = records;
    engine =
        new Engine(
            Settings.DEFAULTS,
            records,
            new StoredOutbox(records, new Outbound(HERE)),
            new Optimiser(),
            (work, cause) -> {});
  }

  /** The arguments are an empty folder, and the smaller backlog. */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    int size = Integer.parseInt(arguments[1]);
    run(folder.resolve("warm-up.db"), size);
    Map<String, Long> large = run(folder.resolve("large.db"), 10 * size);
    Map<String, Long> small = run(folder.resolve("small.db"), size);
    small.forEach(
        (what, cost) ->
            System.out.println(what + ": " + cost + " and " + large.get(what) + " microseconds"));
  }

  private static Map<String, Long> run(Path file, int size) {
    try (Database database = Database.create(file);
        SqlRecords records = database.write()) {
      BacklogBenchmark books = new BacklogBenchmark(records);
      books.fill(size);
      books.measure();
      return books.micros;
    }
  }

  private void fill(int size) {
    List<Security> securities =
        Stream.concat(
                Stream.of(SHARE, BOND),
                IntStream.range(0, size).mapToObj(i -> security(1000 + i, Security.Vault.LOCAL)))
            .toList();
    engine.initialise(
        new MarketData(
            List.of(member(SELLER, "SELLMXMM"), member(BUYER, "BUYRMXMM")),
            Stream.of(SELLER, CLIENTS, BUYER).map(id -> new Account(id, "own")).toList(),
            securities,
            List.of(),
            securities.stream().map(one -> new Holding(CLIENTS, one.isin(), 1_000_000)).toList(),
            List.of(),
            List.of(),
            List.of(),
            List.of()));
    advanceTo(DAY.atTime(9, 0));
    Money none = Money.centavos(0);
    send(SELLER, new SetRepoTerms(reference(), SELLER, BUYER, none, none, "valmer", null));
    send(BUYER, new SetRepoTerms(reference(), BUYER, SELLER, none, none, "valmer", null));
    send(BUYER, new AcceptAsset(reference(), BUYER, "FX", null, null));
    for (int i = 0; i < size; i++) {
      instruct(CLIENTS, Movement.DELIVER, SELLER, BOND, 1, null);
      instruct(SELLER, Movement.DELIVER, CLIENTS, BOND, 10_000_000, null);
      instruct(BUYER, Movement.DELIVER, CLIENTS, BOND, 1 + i, null);
      instruct(SELLER, Movement.DELIVER, BUYER, UNREGISTERED, 1, null);
      trade("1000");
      send(
          SELLER,
          new DeliverCollateral(
              reference(), SELLER, BUYER, null, null, Money.pesos("1000000"), null));
      engine.raise("backlog", reference());
    }
    advanceTo(DAY.atTime(9, 10));
    records.commit();
  }

  private void measure() {
    time("an idle cycle", i -> advanceTo(engine.now().plusMinutes(2)));
    time("a large unfunded trade", i -> trade("200000000000"));
    time(
        "a credit to the collateral trust",
        i ->
            send(
                Party.OPERATOR,
                new CreditTrust(reference(), "desk", SELLER.member(), Money.pesos("1"))));
    time("a credit of titles", i -> instruct(CLIENTS, Movement.DELIVER, SELLER, BOND, 1, null));
    time("an exception", i -> engine.raise("benchmark", reference()));
    time(
        "a new security",
        i ->
            send(
                Party.OPERATOR,
                new PutSecurity(reference(), "desk", security(100 + i, Security.Vault.LOCAL))));
    time("an event", i -> announce(DAY.plusDays(7)));
    time("an event with a past record date", i -> announce(DAY.minusDays(3)));
    time(
        "an input that is parked, and tried again",
        i -> {
          Submission submission =
              new Submission(Header.of(null, "benchmark"), new Unknown(reference()));
          engine.processAgain(engine.receive(arrival(Party.OPERATOR), submission), submission);
        });
  }

  private void time(String what, IntConsumer message) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    IntStream.range(0, MESSAGES).forEach(message);
    records.commit();
    micros.put(what, (threads.getCurrentThreadCpuTime() - start) / 1000 / MESSAGES);
  }

  private void announce(LocalDate recordDate) {
    EventTerms terms =
        new EventTerms(
            "DVCA",
            EventTerms.Participation.MAND,
            SHARE.isin(),
            null,
            true,
            Quantity.Kind.UNITS,
            EventTerms.Dates.of(recordDate, DAY.plusDays(14)),
            "");
    send(
        Party.EUROCLEAR,
        new Announcement(reference(), reference(), Announcement.Purpose.TERMS, terms, List.of()));
  }

  private void trade(String pesos) {
    instruct(CLIENTS, Movement.DELIVER, BUYER, BOND, 1, Money.pesos(pesos));
    instruct(BUYER, Movement.RECEIVE, CLIENTS, BOND, 1, Money.pesos(pesos));
  }

  private void instruct(
      AccountId account,
      Movement movement,
      AccountId other,
      Security security,
      long titles,
      @Nullable Money amount) {
    SettlementParty agent =
        SettlementParty.coded(
            SettlementParty.MEMBER_SCHEME, other.member().toString(), other.value());
    send(
        account,
        new Instruct(
            Terms.builder()
                .reference(reference())
                .movement(movement)
                .account(account.value())
                .security(SecurityId.of(security.isin()))
                .quantity(Quantity.units(titles))
                .amount(amount)
                .tradeDate(DAY)
                .settlementDate(DAY)
                .chain(new Chain(HERE, agent, null))
                .build()));
  }

  private void send(AccountId account, Command command) {
    send(Party.of(account.member()), command);
  }

  private void send(Party sender, Command command) {
    Standard standard =
        command instanceof Instruct || command instanceof Announcement ? null : Standard.JSON;
    Outcome outcome =
        engine
            .receive(arrival(sender), new Submission(Header.of(standard, "benchmark"), command))
            .outcome();
    if (outcome.verdict() != Outcome.Verdict.ACCEPTED) {
      throw new IllegalStateException(command + ": " + outcome);
    }
    advanceTo(engine.now());
  }

  private Arrival arrival(Party sender) {
    return new Arrival(sender, Channel.QUEUE, reference(), 1, "", 1, "benchmark", null, "", null);
  }

  private void advanceTo(LocalDateTime time) {
    boolean more = true;
    while (more) {
      more = engine.step(time);
    }
  }

  private String reference() {
    return "R" + ++sent;
  }

  static Member member(AccountId account, String bic) {
    MemberId id = account.member();
    return new Member(
        id,
        "Member " + id,
        Bic.of(bic),
        Standard.MT,
        Clabe.completing("902180000000" + id),
        "40012",
        Clabe.completing("012180000000" + id));
  }

  static Security security(int number, Security.Vault vault) {
    String digits = Digits.padded(number, 6);
    return new Security(
        Isin.completing("MX0TS" + digits),
        new Ticker("1", "T" + digits, "A", null),
        vault,
        Money.MXN,
        BigDecimal.ONE,
        null);
  }
}
