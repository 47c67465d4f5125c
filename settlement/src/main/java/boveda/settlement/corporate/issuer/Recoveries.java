package boveda.settlement.corporate.issuer;

import static java.util.Objects.requireNonNull;

import boveda.settlement.cash.CashAccounts;
import boveda.settlement.cash.Suspensions;
import boveda.settlement.corporate.event.Allotment;
import boveda.settlement.corporate.event.Event;
import boveda.settlement.corporate.event.EventExceptions;
import boveda.settlement.corporate.event.Events;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.foreign.Charge;
import boveda.settlement.foreign.ChargeNotice;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.records.OpenRows;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Asks members for the pesos that they were paid in error, and sets them off against their balances
 * (5.04 XII).
 */
public final class Recoveries {
  private final Context context;
  private final OperatingDay day;
  private final CashAccounts accounts;
  private final Suspensions suspensions;
  private final Events events;
  private final EventExceptions exceptions;
  private final IssuerDues dues;
  private final IssuerDeposits deposits;
  private final OpenRows<Folio, Recovery> recoveries;

  public Recoveries(
      Context context,
      OperatingDay day,
      CashAccounts accounts,
      Suspensions suspensions,
      Events events,
      EventExceptions exceptions,
      IssuerDues dues,
      IssuerDeposits deposits) {
    this.context = context;
    this.day = day;
    this.accounts = accounts;
    this.suspensions = suspensions;
    this.events = events;
    this.exceptions = exceptions;
    this.dues = dues;
    this.deposits = deposits;
    recoveries = context.openRows(Recovery.class);
  }

  /** Cash that has not left yet is taken at once. */
  void demand(Event event, Allotment taken, String reason) {
    Map<MemberId, Long> members = new TreeMap<>();
    taken
        .sizes()
        .forEach((account, centavos) -> members.merge(account.member(), centavos, Math::addExact));
    members.values().removeIf(centavos -> centavos == 0);
    LocalDate dueOn =
        day.calendar().plus(day.date(), context.settings().get(IssuerRules.RECOVERY_DAYS));
    members.forEach(
        (member, centavos) -> {
          Recovery recovery =
              new Recovery(
                  context.counters().nextFolio(), event.folio(), member, centavos, 0, dueOn);
          recoveries.put(recovery);
          Money amount = Money.centavos(centavos);
          context
              .notifier()
              .send(
                  Party.of(member),
                  new ChargeNotice(
                      recovery.folio(),
                      Charge.Kind.CLAWBACK,
                      amount,
                      amount,
                      dueOn,
                      "Event "
                          + event.reference()
                          + " paid in error: "
                          + reason
                          + ". It is taken from your peso balance"));
          collect(recovery);
        });
  }

  /** Takes what is owed from the members' pesos, oldest first. */
  public void collect() {
    context.isolation().each(List.copyOf(recoveries.open()), Recovery::workItem, this::collect);
  }

  /** At the close, ahead of the sweep: collects, and lists what is overdue. */
  public void collectAndFlag() {
    collect();
    context.isolation().each(recoveries.open(), Recovery::workItem, this::flagIfOverdue);
  }

  private void flagIfOverdue(Recovery recovery) {
    if (!recovery.dueOn().isAfter(day.date())) {
      exceptions.raise(
          events.get(recovery.event()),
          "member "
              + recovery.member()
              + " has not returned "
              + Money.centavos(recovery.owed())
              + ", due "
              + recovery.dueOn()
              + "; it is taken from any pesos that it gets");
    }
  }

  private void collect(Recovery recovery) {
    long centavos =
        Math.min(recovery.owed(), accounts.balance(recovery.member(), Money.MXN).minor());
    if (centavos == 0 || suspensions.stopsPesosOf(recovery.member())) {
      return;
    }
    Event event = events.get(recovery.event());
    Function<MemberId, CashAccounts.Move> move =
        member ->
            CashAccounts.Move.unprompted(
                member,
                recovery.folio(),
                event.reference(),
                Money.centavos(centavos),
                "Recovery of event " + event.reference());
    if (dues.obligation(event).deposited() > 0) {
      accounts.debit(Cause.TRANSFER, LedgerAccount.ISSUER_DEPOSITS, move.apply(recovery.member()));
      deposits.keepRecovered(event, centavos);
    } else {
      accounts.transfer(move.apply(recovery.member()), move.apply(requireNonNull(event.agent())));
    }
    recoveries.put(recovery.repaying(centavos));
  }
}
