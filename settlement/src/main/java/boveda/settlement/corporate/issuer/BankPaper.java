package boveda.settlement.corporate.issuer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import boveda.settlement.cash.CashAccounts;
import boveda.settlement.cash.Suspensions;
import boveda.settlement.corporate.event.Event;
import boveda.settlement.corporate.event.EventExceptions;
import boveda.settlement.corporate.event.Events;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.domestic.Debt;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Debits what is due on bank paper from its issuer's cash, on net balances (6.08, 5.15 VI). */
public final class BankPaper {
  private final Context context;
  private final OperatingDay day;
  private final Ledger ledger;
  private final CashAccounts accounts;
  private final Suspensions suspensions;
  private final Events events;
  private final EventExceptions exceptions;
  private final Agents agents;
  private final IssuerDues dues;
  private final IssuerAllotments allotments;
  private final IssuerBookings bookings;
  private final IssuerPayments payments;

  public BankPaper(
      Context context,
      OperatingDay day,
      Ledger ledger,
      CashAccounts accounts,
      Suspensions suspensions,
      Events events,
      EventExceptions exceptions,
      Agents agents,
      IssuerDues dues,
      IssuerAllotments allotments,
      IssuerBookings bookings,
      IssuerPayments payments) {
    this.context = context;
    this.day = day;
    this.ledger = ledger;
    this.accounts = accounts;
    this.suspensions = suspensions;
    this.events = events;
    this.exceptions = exceptions;
    this.agents = agents;
    this.dues = dues;
    this.allotments = allotments;
    this.bookings = bookings;
    this.payments = payments;
  }

  public boolean isAnyDue() {
    return !debitable().isEmpty();
  }

  /** Pays each event that its issuer's balance covers, before a cycle can spend that cash. */
  public void payCovered() {
    context.isolation().each(debitable(), Event::workItem, this::payIfCovered);
  }

  private void payIfCovered(Event event) {
    if (isCovered(event, left(event))) {
      ledger.bookAsOne(() -> pay(event, left(event)));
    }
  }

  /**
   * What a cycle may net, in the order of payment. A repayment changes what the next one pays, so
   * each security has one at most. Principal that stays as collateral is taken from its owner's
   * balance as it is paid. So it comes last, and its owner cannot count on a later payment.
   */
  public List<Debt> debts() {
    Set<Isin> repaid = new HashSet<>();
    Set<MemberId> collateralOwners = new HashSet<>();
    List<Debt> debts = new ArrayList<>();
    List<Event> inOrder =
        debitable().stream()
            .sorted(Comparator.comparing(one -> !pledged(one).owners().isEmpty()))
            .toList();
    context
        .isolation()
        .each(
            inOrder,
            Event::workItem,
            event -> {
              if (dues.obligation(event).benefit().isIncome() || repaid.add(event.isin())) {
                debts.add(debt(event, left(event), collateralOwners));
                collateralOwners.addAll(pledged(event).owners());
              }
            });
    debts.removeIf(debt -> debt.centavos() <= 0);
    return debts;
  }

  /**
   * The largest parts of those debts that net (5.13, 6.07).
   *
   * @param raisable what each debtor could pay if all creditors of the given debts were paid
   */
  public List<Debt> parts(Function<List<Debt>, Map<MemberId, Long>> raisable) {
    List<Debt> debts = debts();
    return NettedParts.of(debts, raisable, (debt, cash) -> within(debt, cash, debts));
  }

  /** A part counts on no member whose credit the whole debt leaves out. */
  private Debt within(Debt debt, long cash, List<Debt> wholeDebts) {
    Event event = events.get(debt.event());
    Set<MemberId> uncounted = new HashSet<>();
    wholeDebts.stream()
        .takeWhile(earlier -> !earlier.event().equals(debt.event()))
        .forEach(earlier -> uncounted.addAll(pledged(events.get(earlier.event())).owners()));
    return debt(event, largestPart(event, debt.amount(), cash, uncounted), uncounted);
  }

  /** Pays the debts that a cycle has chosen, within its booking. */
  public void pay(List<Debt> debts) {
    // Every debit comes first, so that no payment finds cash that another still needs.
    context
        .isolation()
        .each(debts, this::workItem, debt -> debit(events.get(debt.event()), debt.amount()));
    context
        .isolation()
        .each(debts, this::workItem, debt -> payOut(events.get(debt.event()), debt.amount()));
  }

  /**
   * At the close, pays as far as each issuer's balance goes. One bank's part may let another pay.
   */
  public void payInPart() {
    boolean paid = true;
    for (int rounds = debitable().size(); paid && rounds > 0; rounds--) {
      payCovered();
      List<Boolean> parts = new ArrayList<>();
      context.isolation().each(debitable(), Event::workItem, event -> parts.add(payPart(event)));
      paid = parts.contains(true);
    }
  }

  /** Reports what is still unpaid once nothing more can settle. */
  public void reportDefaults() {
    context.isolation().each(due(), Event::workItem, this::reportDefault);
  }

  private void reportDefault(Event event) {
    if (suspensions.stopsPesosOf(issuer(event)) && isCovered(event, left(event))) {
      exceptions.raise(
          event,
          "its issuer has the cash, and is debited once "
              + (suspensions.isSuspended(issuer(event))
                  ? "SPEI is resumed for it"
                  : "its suspension is lifted"));
    } else {
      payments.declareDefault(event, "its issuer's cash did not cover it by the close");
    }
  }

  private String workItem(Debt debt) {
    return events.get(debt.event()).workItem();
  }

  private void pay(Event event, long amount) {
    debit(event, amount);
    payOut(event, amount);
  }

  private void payOut(Event event, long amount) {
    if (!payments.payIfFunded(event)) {
      bookings.pay(event, dues.obligation(event), amount);
    }
  }

  private boolean payPart(Event event) {
    Obligation obligation = dues.obligation(event);
    // With no cash, only titles that the issuer keeps for its own clients can be paid (6.10 II).
    if (!obligation.benefit().surrenders()
        && balance(event) + payments.funds(event, obligation) == 0) {
      return false;
    }
    long left = left(event);
    if (isCovered(event, left)) {
      ledger.bookAsOne(() -> pay(event, left));
      return true;
    }
    long part = largestPart(event, left, balance(event), Set.of());
    boolean pays = gross(event, part) > 0;
    if (pays) {
      ledger.bookAsOne(() -> pay(event, part));
    }
    return pays;
  }

  /** The most centavos of the event, short of an amount, that so much of its issuer's cash pays. */
  private long largestPart(Event event, long amount, long cash, Set<MemberId> uncounted) {
    long low = 0;
    long high = amount;
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      if (debt(event, middle, uncounted).centavos() <= cash) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Takes from the issuer what the event's funds lack to pay so many centavos. */
  private void debit(Event event, long amount) {
    Obligation obligation = dues.obligation(event);
    long lacking = gross(event, amount) - payments.funds(event, obligation);
    if (lacking > 0) {
      accounts.debit(
          Cause.ISSUER_FUNDS,
          LedgerAccount.ISSUERS,
          CashAccounts.Move.unprompted(
              issuer(event),
              event.folio(),
              event.reference(),
              Money.centavos(lacking),
              "Payment of event " + event.reference()));
      context.records().put(obligation.funded(lacking));
    }
  }

  private boolean isCovered(Event event, long amount) {
    return debt(event, amount, Set.of()).centavos() <= balance(event);
  }

  /**
   * What paying so many centavos of the event would do to the members' cash, leaving out some
   * members' credits.
   */
  private Debt debt(Event event, long amount, Set<MemberId> uncounted) {
    Obligation obligation = dues.obligation(event);
    boolean whole = amount == left(event);
    Optional<IssuerAllotments.Leg> cash = amount == 0 ? Optional.empty() : cash(event, amount);
    PledgedPrincipal pledged = pledged(event);
    SortedMap<MemberId, Long> credits = new TreeMap<>();
    cash.ifPresent(
        leg ->
            leg.shares()
                .forEach(
                    (account, share) ->
                        credits.merge(
                            account.member(),
                            pledged.kept(account, share, whole),
                            Math::addExact)));
    credits.keySet().removeAll(uncounted);
    long lacking = Math.max(0, gross(event, amount) - payments.funds(event, obligation));
    long own = requireNonNullElse(credits.remove(issuer(event)), 0L);
    return new Debt(
        event.folio(),
        event.isin(),
        issuer(event),
        amount,
        lacking - own,
        credits,
        obligation.benefit().surrenders());
  }

  private Optional<IssuerAllotments.Leg> cash(Event event, long amount) {
    Obligation obligation = dues.obligation(event);
    SortedMap<AccountId, Long> holders = dues.holders(event, obligation.benefit());
    return holders.isEmpty()
        ? Optional.empty()
        : allotments.of(event, obligation, holders, amount).stream()
            .filter(leg -> leg.flow().asset().isCash())
            .findFirst();
  }

  /** What paying so many centavos takes: a part of a redemption is cut to whole titles. */
  private long gross(Event event, long amount) {
    return amount == 0 || amount == left(event)
        ? amount
        : cash(event, amount).map(leg -> leg.flow().amount() + leg.flow().tax()).orElse(0L);
  }

  /** A differentiated payment waits for its agent's amounts until the close. */
  private List<Event> debitable() {
    boolean closing = !context.clock().now().isBefore(day.date().atTime(day.closes()));
    List<Event> debitable = new ArrayList<>();
    context
        .isolation()
        .each(
            due(),
            Event::workItem,
            event -> {
              if (!suspensions.stopsPesosOf(issuer(event))
                  && (closing || !dues.obligation(event).differentiated())
                  && left(event) <= TermsCheck.LARGEST) {
                debitable.add(event);
              }
            });
    return debitable;
  }

  /** Income comes first, as it was earned on the titles that a redemption takes. */
  private List<Event> due() {
    return payments.due().stream()
        .filter(event -> agents.isDebited(event, dues.obligation(event).benefit()))
        .sorted(Comparator.comparing(event -> !dues.obligation(event).benefit().isIncome()))
        .toList();
  }

  private PledgedPrincipal pledged(Event event) {
    return new PledgedPrincipal(ledger, event.isin(), dues.obligation(event).benefit());
  }

  private long left(Event event) {
    return dues.left(event, dues.obligation(event));
  }

  private long balance(Event event) {
    return ledger.balance(BalanceKey.pesosOf(issuer(event)));
  }

  private static MemberId issuer(Event event) {
    return requireNonNull(event.agent());
  }
}
