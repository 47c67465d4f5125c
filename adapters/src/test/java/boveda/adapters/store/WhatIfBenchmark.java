package boveda.adapters.store;

import boveda.adapters.store.outbox.StoredOutbox;
import boveda.adapters.whatif.ScratchEngine;
import boveda.messages.Outbound;
import boveda.messages.csv.Csv;
import boveda.settlement.cash.Rail;
import boveda.settlement.cash.SettlementNotice;
import boveda.settlement.cycle.Optimiser;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Header;
import boveda.settlement.desk.Outcome;
import boveda.settlement.desk.Submission;
import boveda.settlement.engine.Engine;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Terms;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.market.Account;
import boveda.settlement.market.Holding;
import boveda.settlement.market.MarketData;
import boveda.settlement.market.Member;
import boveda.settlement.market.Security;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Standard;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Measures what-ifs beside one real cycle, on a seeded queue in SQLite in which cash and titles are
 * scarce. Its arguments are a new database file and the number of trades.
 */
public final class WhatIfBenchmark {
  private static final int MEMBERS = 100;
  private static final int SECURITIES = 500;
  private static final LocalDateTime START = LocalDateTime.of(2026, 3, 2, 9, 0, 1);
  private static final Settings SETTINGS =
      Settings.DEFAULTS
          .with("cycle.threshold-count", "1000000")
          .with("cycle.threshold-value", "900000000000.00");
  private static final Bic HERE = SETTINGS.get(Rules.DEPOSITORY_BIC);

  private record Sale(
      AccountId seller,
      AccountId buyer,
      Isin isin,
      long titles,
      long centavos,
      boolean divisible) {}

  private final Random random = new Random(1);
  private final List<AccountId> accounts =
      IntStream.range(0, MEMBERS).mapToObj(i -> AccountId.of((12001 + i) + "0001")).toList();
  private final List<Security> securities =
      IntStream.range(0, SECURITIES)
          .mapToObj(i -> BacklogBenchmark.security(i, Security.Vault.LOCAL))
          .toList();
  private final Engine engine;
  private int sent;

  private WhatIfBenchmark(SqlRecords records) {
    engine =
        new Engine(
            SETTINGS, records, new StoredOutbox(records, new Outbound(HERE)), new Optimiser());
  }

  public static void main(String[] arguments) {
    try (Database database = Database.create(Path.of(arguments[0]));
        SqlRecords records = database.write()) {
      WhatIfBenchmark books = new WhatIfBenchmark(records);
      books.fill(Integer.parseInt(arguments[1]));
      records.commit();
      MemberId busiest = books.accounts.get(0).member();
      Consumer<Function<Engine, ?>> ask =
          question -> ScratchEngine.ask(database, SETTINGS, question);
      System.out.print(
          Csv.write(
              ScratchEngine.ask(database, SETTINGS, engine -> engine.whatIfDefault(busiest))
                  .get(0)));
      time("loading the snapshot", () -> ask.accept(Engine::now));
      time("the busiest member fails", () -> ask.accept(engine -> engine.whatIfDefault(busiest)));
      time(
          "it deposits",
          () -> ask.accept(engine -> engine.whatIfDeposit(busiest, Money.pesos("1000000"))));
      time("all members are ranked", () -> ask.accept(Engine::rankDefaults));
      time(
          "the real cycle, with its messages and commit",
          () -> {
            books.engine.step(START.plusMinutes(2));
            records.commit();
          });
    }
  }

  private static void time(String what, Runnable work) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    work.run();
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f s of processor%n",
        what,
        (threads.getCurrentThreadCpuTime() - start) / 1e9);
  }

  /** Each seller holds up to 120% of what it sells, and each buyer up to 5% of what it pays. */
  private void fill(int trades) {
    List<Sale> sales =
        Stream.generate(this::sale)
            .filter(sale -> !sale.seller().equals(sale.buyer()))
            .limit(trades)
            .toList();
    Map<BalanceKey, Long> sold = new TreeMap<>();
    Map<MemberId, Long> bought = new HashMap<>();
    for (Sale sale : sales) {
      sold.merge(BalanceKey.of(sale.seller(), sale.isin()), sale.titles(), Long::sum);
      bought.merge(sale.buyer().member(), sale.centavos(), Long::sum);
    }
    List<Holding> holdings = new ArrayList<>();
    sold.forEach(
        (key, titles) ->
            holdings.add(
                new Holding(
                    AccountId.of(key.account().code()),
                    key.asset().isin(),
                    (long) (titles * random.nextDouble(1.2)))));
    List<Member> members =
        accounts.stream()
            .map(id -> BacklogBenchmark.member(id, "BANKMXMM" + id.value().substring(2, 5)))
            .toList();
    engine.initialise(
        new MarketData(
            members,
            accounts.stream().map(id -> new Account(id, "own")).toList(),
            securities,
            List.of(),
            holdings));
    for (boolean more = true; more; ) {
      more = engine.step(START);
    }
    for (Member member : members) {
      Money cash =
          Money.centavos(
              1 + (long) (bought.getOrDefault(member.id(), 0L) * random.nextDouble(0.05)));
      send(
          Party.SPEI,
          Standard.JSON,
          new SettlementNotice(
              Rail.SPEI,
              START.toLocalDate(),
              "D" + member.id(),
              "40012",
              member.clabe().value(),
              cash,
              null,
              null));
    }
    for (Sale sale : sales) {
      instruct(sale, Movement.DELIVER, sale.seller(), sale.buyer());
      instruct(sale, Movement.RECEIVE, sale.buyer(), sale.seller());
    }
  }

  /** A few members and securities carry most trades, and a fifth of the trades are whole or not. */
  private Sale sale() {
    int security = (int) Math.pow(SECURITIES, random.nextDouble()) - 1;
    long titles = 1 + (long) Math.exp(random.nextGaussian(9, 1.3));
    long centavos =
        (long)
            (titles * (1000 + 40.0 * (security * 37 % SECURITIES)) * random.nextDouble(0.99, 1.01));
    return new Sale(
        account(),
        account(),
        securities.get(security).isin(),
        titles,
        centavos,
        random.nextInt(5) > 0);
  }

  private AccountId account() {
    return accounts.get((int) (MEMBERS * Math.pow(random.nextDouble(), 2)));
  }

  private void instruct(Sale sale, Movement movement, AccountId own, AccountId other) {
    Terms.Builder terms =
        Terms.builder().reference("R" + sent).movement(movement).account(own.value());
    terms
        .security(SecurityId.of(sale.isin()))
        .quantity(Quantity.units(sale.titles()))
        .amount(Money.centavos(sale.centavos()));
    terms
        .tradeDate(START.toLocalDate())
        .settlementDate(START.toLocalDate())
        .conditions(new Conditions(false, sale.divisible(), Conditions.NORMAL_PRIORITY));
    terms.chain(
        new Chain(
            HERE,
            SettlementParty.coded(
                SettlementParty.MEMBER_SCHEME, other.member().value(), other.value()),
            null));
    send(Party.of(own.member()), null, new Instruct(terms.build()));
  }

  private void send(Party sender, @Nullable Standard standard, Command command) {
    Arrival arrival =
        new Arrival(sender, Channel.QUEUE, "M" + ++sent, 1, "", 1, "benchmark", null, "", null);
    Outcome outcome =
        engine
            .receive(arrival, new Submission(Header.of(standard, "benchmark"), command))
            .outcome();
    if (outcome.verdict() != Outcome.Verdict.ACCEPTED) {
      throw new IllegalStateException(command + ": " + outcome);
    }
  }
}
