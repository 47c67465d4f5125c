package boveda.settlement.rsp;

import boveda.settlement.cycle.credit.Loan;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Entry;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Transfer;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import java.util.List;

/** Opens intraday repos: the titles go to Banco de México and the pesos to the member, as one. */
public final class RspLending {
  private final Context context;
  private final OperatingDay day;
  private final Ledger ledger;
  private final Rsps rsps;
  private final RspLimits limits;
  private final RspCollateral collateral;
  private final RspNotices notices;

  public RspLending(
      Context context,
      OperatingDay day,
      Ledger ledger,
      Rsps rsps,
      RspLimits limits,
      RspCollateral collateral,
      RspNotices notices) {
    this.context = context;
    this.day = day;
    this.ledger = ledger;
    this.rsps = rsps;
    this.limits = limits;
    this.collateral = collateral;
    this.notices = notices;
  }

  public void request(Origin origin, RequestRsp command) {
    collateral.requireOwn(origin.member(), command.account());
    if (command.titles() <= 0) {
      throw new Refusal(Code.DQUA, "titles must be more than zero");
    }
    if (!isInTime()) {
      throw new Refusal(Code.LATE, "intraday repos are opened until " + day.cutOff());
    }
    Money cash = collateral.require(command.isin()).cashFor(command.titles());
    long free = ledger.balance(BalanceKey.of(command.account(), command.isin()));
    if (free < command.titles()) {
      throw new Refusal(
          Code.LACK,
          "account "
              + command.account()
              + " has "
              + free
              + " free titles of "
              + command.isin()
              + ", fewer than "
              + command.titles());
    }
    limits.require(origin.member(), cash);
    Loan loan = new Loan(command.account(), command.isin(), command.titles(), cash.minor());
    ledger.book(
        List.of(
            open(
                context.requests().openFolio(),
                command.reference(),
                false,
                loan,
                origin.reply().channel())));
  }

  /** The close's own cycles are too late even where the cut-off has been moved up to it. */
  boolean isInTime() {
    return day.isOpen()
        && !day.isPast(day.cutOff())
        && context.clock().now().isBefore(day.date().atTime(day.closes()));
  }

  /** Opens a repo for a cycle, which books the entry. */
  Entry openAutomatic(Loan loan) {
    Folio folio = context.counters().nextFolio();
    return open(folio, "RSP" + folio, true, loan, Channel.QUEUE);
  }

  private Entry open(Folio folio, String reference, boolean automatic, Loan loan, Channel channel) {
    AccountId account = loan.account();
    RspCollateral.Value value = collateral.require(loan.isin());
    Rsp rsp =
        Rsp.opened(
            folio,
            new Rsp.Opening(
                reference,
                account,
                limits.sponsor(account.member()).orElse(null),
                automatic,
                context.clock().now(),
                loan.isin(),
                loan.titles(),
                loan.centavos(),
                value.price(),
                value.haircut()));
    rsps.put(rsp);
    notices.confirm(rsp, Movement.DELIVER, loan.titles(), loan.centavos(), channel);
    notices.report(
        rsp,
        "opened",
        loan.titles(),
        loan.centavos(),
        "at " + value.price().toPlainString() + " less " + value.haircut().toPlainString() + "%");
    return Entry.of(
        Cause.RSP,
        new Transfer(
            rsp.in(LedgerAccount.of(account)),
            rsp.in(LedgerAccount.rspOf(account)),
            Asset.of(loan.isin()),
            loan.titles()),
        new Transfer(
            rsp.in(LedgerAccount.BANXICO),
            rsp.in(LedgerAccount.cashOf(account.member())),
            Asset.PESOS,
            loan.centavos()));
  }
}
