package boveda.routes.simulation;

import boveda.settlement.cash.CashAdvice;
import boveda.settlement.cash.SettlementNotice;
import boveda.settlement.cash.TransferOrder;
import boveda.settlement.cash.TransferReturn;
import boveda.settlement.corporate.custodian.Announcement;
import boveda.settlement.corporate.custodian.EventConfirmation;
import boveda.settlement.corporate.event.Distribution;
import boveda.settlement.corporate.event.Event;
import boveda.settlement.corporate.event.EventNotice;
import boveda.settlement.corporate.event.PaymentNotice;
import boveda.settlement.corporate.issuer.AnnounceEntitlement;
import boveda.settlement.corporate.issuer.RefundIssuerDeposit;
import boveda.settlement.custody.BookSettlement;
import boveda.settlement.custody.CustodianConfirmation;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Tabular;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.Reversal;
import boveda.settlement.instruction.Terms;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Balance;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.market.MarketData;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.repo.ending.EnforceCollateral;
import boveda.settlement.statement.CashStatement;
import boveda.settlement.statement.HoldingsStatement;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Computes what each party owns from what it sent and was told, and compares that with the engine's
 * balances after every call. It reads no posting.
 */
final class NaiveBalances {
  /**
   * Stands for SPEI and SIAC, whose balance is all the pesos that came in less those ordered out.
   */
  private static final String BANKS = "banks";

  /** The owner is a member for cash, and an account for titles. */
  private record Ownership(String owner, String asset) {}

  private final Map<Ownership, Long> expected = new HashMap<>();
  private final Map<Ownership, Long> booked = new HashMap<>();
  private final Map<BalanceKey, Long> balances = new HashMap<>();
  private final Set<Ownership> unchecked = new HashSet<>();
  private final Set<String> titlePasses = new HashSet<>();
  private final Set<String> custodianParts = new HashSet<>();
  private final TreeMap<LocalDate, Map<Ownership, Long>> closingBalances = new TreeMap<>();

  /** The date that the custodian gave each of its confirmations of events. */
  private final Map<String, LocalDate> confirmedFor = new HashMap<>();

  private final SplitEstimates estimates = new SplitEstimates();

  NaiveBalances(MarketData market) {
    market
        .positions()
        .forEach(holding -> add(holding.account(), holding.isin(), holding.quantity()));
  }

  /** What the engine shows as free to deliver or pay. */
  long free(BalanceKey balanceKey) {
    return balances.getOrDefault(balanceKey, 0L);
  }

  void observe(EngineCall call) {
    closingBalances.computeIfAbsent(
        call.at().toLocalDate().minusDays(1), unused -> new HashMap<>(expected));
    estimates.observe(call);
    followBanks(call);
    Optional<LocalDate> effective = effectiveDate(call);
    Map<Ownership, Long> before = effective.isPresent() ? new HashMap<>(expected) : Map.of();
    followCustodian(call);
    // What a late credit sets moving at home, by a transfer or for a repo or collateral, moves
    // today.
    Predicate<Letter> undated = letter -> effective.isPresent() && movesAtHome(letter);
    call.letters().stream().filter(undated.negate()).forEach(letter -> observe(call, letter));
    effective.ifPresent(date -> backdate(before, date));
    call.letters().stream().filter(undated).forEach(letter -> observe(call, letter));
    call.notices(EventNotice.class).stream()
        .filter(notice -> corrects(call, notice))
        .forEach(notice -> checkHolder(call, notice));
    for (Balance balance : call.wrote(Balance.class)) {
      long change = balance.amount() - free(balance.key());
      balances.put(balance.key(), balance.amount());
      ownershipOf(balance.key())
          .ifPresent(
              ownership -> {
                booked.merge(ownership, change, Long::sum);
                unchecked.add(ownership);
              });
    }
    for (Ownership ownership : List.copyOf(unchecked)) {
      if (!estimates.isUncertain(ownership.asset(), call.at().toLocalDate().plusDays(1))) {
        long ours = expected.getOrDefault(ownership, 0L);
        long theirs = booked.getOrDefault(ownership, 0L);
        call.require(ours == theirs, "the books agree with the model", ownership, theirs, ours);
        unchecked.remove(ownership);
      }
    }
  }

  /** The date that the custodian gave what this call books, however late that is. */
  private Optional<LocalDate> effectiveDate(EngineCall call) {
    Optional<EventConfirmation> received = call.accepted(EventConfirmation.class);
    received.ifPresent(one -> confirmedFor.put(one.reference(), one.date()));
    return call.wrote(Distribution.class).stream()
        .filter(
            one ->
                one.state() == Distribution.State.BOOKED
                    || one.state() == Distribution.State.REVERSAL)
        .filter(one -> !one.flow().asset().isCash())
        .map(one -> confirmedFor.get(one.reference()))
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> call.accepted(CustodianConfirmation.class).map(CustodianConfirmation::settledOn))
        .or(() -> call.accepted(BookSettlement.class).map(BookSettlement::settledOn));
  }

  private static boolean movesAtHome(Letter letter) {
    return letter.notice() instanceof Tabular
        || (letter.notice() instanceof Confirmation confirmation
            && SimulatedMarket.DEPOSITORY.equals(confirmation.terms().chain().place()));
  }

  /** Counts what has changed in every evening's balances from that date on. */
  private void backdate(Map<Ownership, Long> before, LocalDate date) {
    for (Map<Ownership, Long> evening : closingBalances.tailMap(date, true).values()) {
      expected.forEach(
          (ownership, now) ->
              evening.merge(ownership, now - before.getOrDefault(ownership, 0L), Long::sum));
    }
  }

  /** Whether a late movement has changed the holders of a record date that is past. */
  private static boolean corrects(EngineCall call, EventNotice notice) {
    return notice.purpose() == EventNotice.Purpose.ELIGIBILITY
        && call.message() != null
        && notice.event().dates().recordDate().isBefore(call.at().toLocalDate());
  }

  private void followBanks(EngineCall call) {
    call.accepted(SettlementNotice.class)
        .filter(
            notice ->
                !notice.trackingKey().startsWith("BOV")
                    && !notice.beneficiaryAccount().equals(IssueDesk.CLABE)
                    && call.notices(TransferReturn.class).isEmpty())
        .ifPresent(
            notice ->
                comesIn(
                    call,
                    notice.amount(),
                    advice -> advice.account().equals(notice.beneficiaryAccount())));
    call.accepted(TransferReturn.class)
        .ifPresent(
            back ->
                comesIn(
                    call,
                    back.amount(),
                    advice -> back.trackingKey().endsWith(advice.folio().toString())));
    call.accepted(SettlementNotice.class)
        .filter(notice -> notice.beneficiaryAccount().equals(IssueDesk.CLABE))
        .ifPresent(notice -> add(BANKS, Money.MXN, -notice.amount().minor()));
    if (call.accepted(RefundIssuerDeposit.class).isPresent()) {
      call.notices(TransferReturn.class)
          .forEach(back -> add(BANKS, Money.MXN, back.amount().minor()));
    }
    call.notices(TransferOrder.class)
        .forEach(order -> add(BANKS, Money.MXN, order.amount().minor()));
  }

  private void comesIn(EngineCall call, Money amount, Predicate<CashAdvice> whose) {
    add(BANKS, Money.MXN, -amount.minor());
    call.require(
        call.notices(CashAdvice.class).stream()
            .filter(whose)
            .map(CashAdvice::amount)
            .toList()
            .equals(List.of(amount)),
        "pesos that come are credited to their owner");
  }

  private void followCustodian(EngineCall call) {
    call.accepted(BookSettlement.class).ifPresent(byHand -> custodianParts.add(byHand.reference()));
    call.accepted(CustodianConfirmation.class)
        .ifPresent(
            message -> {
              for (Confirmation told : call.notices(Confirmation.class)) {
                if (!told.terms().chain().place().equals(SimulatedMarket.DEPOSITORY)) {
                  call.require(
                      told.folio().toString().equals(message.related())
                          && told.settled().equals(message.settled()),
                      "a member is told what the custodian settled");
                  call.require(
                      custodianParts.add(
                          Custodian.partName(
                              message.related(),
                              message.earlier().value().longValueExact(),
                              message.settled().quantity().value().longValueExact())),
                      "a part is booked once");
                }
              }
            });
  }

  private void observe(EngineCall call, Letter letter) {
    Notice notice = letter.notice();
    Party to = letter.recipient();
    if (notice instanceof CashAdvice advice) {
      add(to, advice.amount().currency(), advice.amount().minor());
    } else if (notice instanceof Confirmation settled) {
      settle(to, settled.terms(), settled.settled(), 1);
    } else if (notice instanceof Reversal reversal) {
      settle(to, reversal.terms(), reversal.reversed(), -1);
      // What was taken back may settle again, and the custodian then counts the parts anew.
      custodianParts.removeIf(part -> part.startsWith(reversal.folio().number() + "-"));
    } else if (notice instanceof PaymentNotice paid) {
      paid.flows().forEach(flow -> observe(paid, flow));
    } else if (notice instanceof CashStatement statement && statement.page().last()) {
      Money closing = statement.closing();
      long ours =
          expected.getOrDefault(new Ownership(to.name(), closing.currency().getCurrencyCode()), 0L);
      call.require(
          closing.minor() == ours,
          "a cash statement closes on the model's balance",
          to,
          closing,
          ours);
    } else if (notice instanceof HoldingsStatement statement) {
      statement.lines().forEach(line -> checkHolding(call, statement.page().account(), line));
    } else if (notice instanceof EventNotice event && !corrects(call, event)) {
      checkHolder(call, event);
    } else {
      ToldRow.of(letter).forEach(row -> observe(call, row));
    }
  }

  /** The agent's titles may be set aside for an event, where they are no account's. */
  private void checkHolding(EngineCall call, String account, HoldingsStatement.Line line) {
    if (!account.equals(SimulatedMarket.own(SimulatedMarket.AGENT).value())
        && !estimates.isUncertain(line.isin().value(), call.at().toLocalDate().plusDays(1))) {
      long owned =
          expected.getOrDefault(new Ownership(account, line.isin().value()), 0L)
              - free(
                  new BalanceKey(
                      LedgerAccount.owedBy(AccountId.of(account)), Asset.of(line.isin())));
      call.require(
          line.titles() == owned,
          "a statement shows all that its account owns",
          account,
          line,
          owned);
    }
  }

  private void settle(Party member, Terms terms, Portion portion, int times) {
    int sign = terms.movement() == Movement.RECEIVE ? times : -times;
    Isin isin = terms.security().isin();
    long titles = NaiveRsp.isLeg(terms) ? 0 : SimulatedMarket.titles(isin, portion.quantity());
    add(terms.account(), isin, sign * titles);
    Money cash = portion.amount();
    if (cash != null) {
      add(member, cash.currency(), -sign * cash.minor());
    }
  }

  /** Cash that a holder owes is charged, and advised when it is taken. */
  private void observe(PaymentNotice paid, Distribution.Flow flow) {
    if (flow.asset().isCash()) {
      add(paid.account().member(), flow.asset(), Math.max(0, flow.amount()));
      return;
    }
    add(paid.account(), flow.asset(), flow.amount());
    if (!paid.event().isForeign() && flow.kind() == Distribution.Kind.TITLES_IN) {
      add(SimulatedMarket.own(SimulatedMarket.AGENT), flow.asset(), -flow.amount());
    }
  }

  /** Collateral changes owner only where title passes. Both sides hear of it; one is followed. */
  private void observe(EngineCall call, ToldRow row) {
    if (row.report().name().equals("correction")) {
      add(row.get("account"), row.get("isin"), Long.parseLong(row.get("titles")));
    } else if (row.report().name().equals("repo-terms")) {
      String pledge = row.get("counterparty_account") + ">" + row.get("account");
      titlePasses.remove(pledge);
      if (row.is("title_passes", "true")) {
        titlePasses.add(pledge);
      }
    } else if (row.report().name().equals("compensation")
        && row.is("status", "paid")
        && row.isFor("creditor")) {
      moveTitles(row, row.get("debtor"), row.get("creditor"));
    } else if (row.report().name().equals("collateral-move")
        && row.is("status", "settled")
        && row.isFor("giver")) {
      String giver = row.get("giver");
      String owner =
          titlePasses.contains(giver + ">" + row.get("holder")) ? row.get("holder") : giver;
      switch (row.get("kind")) {
        case "delivery" -> moveTitles(row, giver, owner);
        case "release" -> moveTitles(row, owner, giver);
        case "enforcement" ->
            moveTitles(
                row, owner, call.accepted(EnforceCollateral.class).orElseThrow().account().value());
        default -> {}
      }
    }
  }

  /** Cash has its own advices. */
  private void moveTitles(ToldRow row, String from, String to) {
    if (row.get("asset").length() > 3) {
      add(from, row.get("asset"), -row.quantity());
      add(to, row.get("asset"), row.quantity());
    }
  }

  /** Holders are those of the record date's evening, whenever the event is announced. */
  private void checkHolder(EngineCall call, EventNotice notice) {
    Event event = notice.event();
    LocalDate record = event.dates().recordDate();
    LocalDate today = call.at().toLocalDate();
    boolean eligibility = notice.purpose() == EventNotice.Purpose.ELIGIBILITY;
    boolean atTheClose = eligibility && !corrects(call, notice);
    // An event that is paid before its record date still counts the titles that it took itself.
    if (atTheClose && call.message() != null) {
      return;
    }
    boolean inRetrospect =
        notice.purpose() == EventNotice.Purpose.NEW
            && event.fixed()
            && event.stage() == Event.Stage.ANNOUNCED
            && (call.accepted(Announcement.class).isPresent()
                || call.accepted(AnnounceEntitlement.class).isPresent())
            && record.isBefore(today);
    if ((eligibility || inRetrospect)
        && !estimates.isUncertain(event.isin().value(), atTheClose ? today : record)
        && !notice.account().equals(SimulatedMarket.own(SimulatedMarket.AGENT))) {
      // A record date that is declared a holiday at short notice is fixed at the next close.
      long owned =
          (record.isBefore(today) ? closingBalances.ceilingEntry(record).getValue() : expected)
              .getOrDefault(new Ownership(notice.account().value(), event.isin().value()), 0L);
      call.require(
          notice.titles() == Math.max(0, owned),
          "an event counts what each account owned",
          event,
          notice.account(),
          notice.titles(),
          owned);
    }
  }

  private void add(Object owner, Object asset, long amount) {
    Ownership ownership = new Ownership(owner.toString(), asset.toString());
    expected.merge(ownership, amount, Long::sum);
    unchecked.add(ownership);
  }

  /** Titles in transit, pledged or set aside by the agent are still their owner's. */
  private static Optional<Ownership> ownershipOf(BalanceKey balanceKey) {
    String[] name = balanceKey.account().code().split("/", -1);
    boolean cash = balanceKey.asset().isCash();
    String owner =
        switch (name[0]) {
          case "spei", "siac", "outgoing" -> BANKS;
          case "pledged" -> cash ? null : name[1];
          case "transferred" -> name[2];
          case "owed", "rsp" -> name[1];
          case "issuers" -> cash ? null : SimulatedMarket.own(SimulatedMarket.AGENT).value();
          default -> Character.isDigit(name[0].charAt(0)) ? outOfTransit(name[0]) : null;
        };
    return Optional.ofNullable(owner).map(known -> new Ownership(known, balanceKey.asset().code()));
  }

  private static String outOfTransit(String account) {
    return account.endsWith("0030")
        ? account.substring(0, 5) + "0001"
        : account.endsWith("0031") ? account.substring(0, 5) + "0002" : account;
  }
}
