package boveda.settlement.foreign;

import static java.util.Objects.requireNonNull;

import boveda.settlement.cash.CashAccounts;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.desk.Reply;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.market.Market;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.Trigger;
import boveda.settlement.settings.Rules;
import boveda.settlement.suspension.MemberSuspensions;
import java.util.Objects;

/**
 * Pays each member's free foreign cash to its standing account: sale proceeds, refunds and
 * surpluses alike. After the funds cut-off, without a standing instruction, or while its member is
 * suspended, the cash waits here.
 */
public final class ForeignCash {
  private final Context context;
  private final Market market;
  private final OperatingDay day;
  private final CashAccounts accounts;
  private final Earmarks earmarks;
  private final Charges charges;
  private final MemberSuspensions members;

  private final OpenRows<BalanceKey, StandingInstruction> standingInstructions;

  private final Trigger<MemberId> payingOut = new Trigger<>("foreign cash about to be paid out");

  public ForeignCash(
      Context context,
      Market market,
      OperatingDay day,
      CashAccounts accounts,
      Earmarks earmarks,
      Charges charges,
      MemberSuspensions members) {
    this.context = context;
    this.market = market;
    this.day = day;
    this.accounts = accounts;
    this.earmarks = earmarks;
    this.charges = charges;
    this.members = members;

    standingInstructions = context.openRows(StandingInstruction.class);
  }

  /** Refuses pesos, which would mix with the cash that cycles use and the close sweeps. */
  public static void requireForeign(Money amount) {
    if (amount.currency().equals(Money.MXN)
        || !amount.isPositive()
        || amount.minor() > TermsCheck.LARGEST) {
      throw new Refusal(
          Code.AM12,
          amount
              + " cannot be booked at the custodian: it takes a foreign currency, above zero and of up to 14 digits; book-correction takes any other");
    }
  }

  /** Refuses an amount of an event that is not above zero, or too large. Events may pay pesos. */
  public static void requireBookable(Money amount) {
    if (!amount.isPositive() || amount.minor() > TermsCheck.LARGEST) {
      throw new Refusal(
          Code.AM12, amount + " cannot be booked: an amount is above zero and of up to 14 digits");
    }
  }

  /** Fires before a member's free cash leaves. A follow-up must not start a payout. */
  public Trigger<MemberId> payingOut() {
    return payingOut;
  }

  public void payOutAll() {
    context
        .isolation()
        .each(
            market.members(),
            member -> "foreign cash of " + member.id(),
            member -> payOut(member.id()));
  }

  /** Sets off what the member owes, and pays out the rest of its free cash if it can go today. */
  public void payOut(MemberId member) {
    if (!day.isLinkOpen()) {
      return;
    }
    charges.setOff(member);
    payingOut.fire(member);
    if (members.isSuspended(member)
        || day.isPast(ForeignRules.FUNDS_CUT_OFF.on(day.date(), context.settings()))) {
      return;
    }
    for (StandingInstruction instruction : standingInstructions.open()) {
      if (instruction.key().account().equals(LedgerAccount.cashOf(member))) {
        remit(
            member,
            earmarks.free(member, Money.currency(instruction.key().asset().code())),
            requireNonNull(instruction.beneficiary()));
      }
    }
  }

  private void remit(MemberId member, Money amount, Beneficiary beneficiary) {
    if (amount.isPositive()) {
      Folio folio = context.counters().nextFolio();
      context
          .records()
          .put(
              new Remittance(
                  folio, member, day.date(), amount, beneficiary, Remittance.Stage.ORDERED));
      accounts.debit(
          Cause.WITHDRAWAL,
          LedgerAccount.OMNIBUS,
          CashAccounts.Move.unprompted(
              member,
              folio,
              folio.toString(),
              amount,
              "Paid to " + beneficiary.account() + " at " + beneficiary.bank()));
      context
          .notifier()
          .send(
              Party.EUROCLEAR,
              new Reply(
                  Channel.QUEUE,
                  context.settings().get(ForeignRules.PAYMENTS).equals("pacs.009")
                      ? Standard.MX
                      : Standard.MT),
              new RemittanceOrder(
                  folio,
                  day.date(),
                  amount,
                  context.settings().get(ForeignRules.ACCOUNT),
                  beneficiary,
                  context.settings().get(Rules.DEPOSITORY_BIC)));
    }
  }

  /**
   * Removes the standing instruction of a payment that came back, or the cash would go there again.
   */
  void dropStandingInstruction(Remittance remittance) {
    BalanceKey balanceKey = BalanceKey.of(remittance.member(), remittance.amount().currency());
    if (standingInstructions
        .get(balanceKey)
        .filter(present -> remittance.beneficiary().equals(present.beneficiary()))
        .isPresent()) {
      standingInstructions.put(new StandingInstruction(balanceKey, null, null));
    }
  }

  public void putStandingInstruction(Origin origin, PutStandingInstruction command) {
    if (command.currency().equals(Money.MXN)) {
      throw new Refusal(
          Code.AM03,
          "pesos go to the member's bank by SPEI; standing instructions are for other currencies");
    }
    BalanceKey balanceKey = BalanceKey.of(origin.member(), command.currency());
    String was =
        standingInstructions
            .get(balanceKey)
            .map(present -> String.valueOf(present.beneficiary()))
            .orElse("");
    standingInstructions.put(
        new StandingInstruction(balanceKey, command.beneficiary(), command.letter()));
    Change.log(
        context,
        origin.member().value(),
        command.reference(),
        "standing instruction " + balanceKey,
        was,
        Objects.toString(command.beneficiary(), ""));
    payOut(origin.member());
  }
}
