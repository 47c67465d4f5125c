package boveda.settlement.cash;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Reply;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.market.Market;
import boveda.settlement.market.Member;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import boveda.settlement.records.Trigger;
import java.time.LocalDate;

/** Sends each member's pesos to its bank at the close. Other currencies are never swept. */
public final class Sweep {

  private final Context context;
  private final Market market;
  private final OperatingDay day;
  private final CashAccounts accounts;
  private final Payouts payouts;
  private final Suspensions suspensions;
  private final Exceptions exceptions;
  private final Trigger<LocalDate> starting = new Trigger<>("sweep about to run");

  public Sweep(
      Context context,
      Market market,
      OperatingDay day,
      CashAccounts accounts,
      Payouts payouts,
      Suspensions suspensions,
      Exceptions exceptions) {
    this.context = context;
    this.market = market;
    this.day = day;
    this.accounts = accounts;
    this.payouts = payouts;
    this.suspensions = suspensions;
    this.exceptions = exceptions;
  }

  /** Fires before any pesos leave. */
  public Trigger<LocalDate> starting() {
    return starting;
  }

  public void run() {
    starting.fire(context.clock().today());
    context.isolation().each(market.members(), member -> "sweep of " + member.id(), this::run);
  }

  private void run(Member member) {
    Money balance = accounts.balance(member.id(), Money.MXN);
    if (balance.isPositive() && suspensions.stopsPesosOf(member.id())) {
      exceptions.raiseOnce(
          "sweep",
          "member "
              + member.id()
              + " keeps "
              + balance
              + " after the close, as "
              + suspensions.cause(member.id()));
    } else {
      // No order is larger than a message can carry.
      for (long left = balance.minor(); left > 0; left -= TermsCheck.LARGEST) {
        sweep(member, Money.centavos(Math.min(left, TermsCheck.LARGEST)));
      }
    }
  }

  /** Sweeps the cash that a suspension kept back, if the business day has already closed. */
  public void runIfClosed() {
    if (!day.isLinkOpen() && day.calendar().isBusinessDay(context.clock().today())) {
      run();
    }
  }

  private void sweep(Member member, Money balance) {
    Folio folio = context.counters().nextFolio();
    Destination to = Destination.bankOf(member);
    CashPayment payment =
        new CashPayment(
            folio,
            CashPayment.Kind.SWEEP,
            member.id(),
            CashPayment.trackingKey(folio),
            new Reply(Channel.QUEUE, member.protocol()),
            context.clock().today(),
            balance,
            to.account(),
            to.rail(),
            Status.APPROVED,
            null);
    payouts.order(payment, to, null, "Saldo al cierre");
  }
}
