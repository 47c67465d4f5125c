package boveda.settlement.rsp;

import boveda.settlement.arithmetic.Proportion;
import boveda.settlement.cash.CashAccounts;
import boveda.settlement.cash.Suspensions;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Transfer;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Code;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import java.util.List;
import java.util.function.Predicate;

/** Repays intraday repos, on request and before the sweep, and reports those that cannot be. */
public final class RspRepayments {
  private final Context context;
  private final Ledger ledger;
  private final CashAccounts accounts;
  private final Suspensions suspensions;
  private final Exceptions exceptions;
  private final Rsps rsps;
  private final RspNotices notices;

  public RspRepayments(
      Context context,
      Ledger ledger,
      CashAccounts accounts,
      Suspensions suspensions,
      Exceptions exceptions,
      Rsps rsps,
      RspNotices notices) {
    this.context = context;
    this.ledger = ledger;
    this.accounts = accounts;
    this.suspensions = suspensions;
    this.exceptions = exceptions;
    this.rsps = rsps;
    this.notices = notices;
  }

  public void end(Origin origin, EndRsp command) {
    MemberId member = origin.member();
    List<Rsp> named = named(member, command);
    suspensions.requireNotSuspended(member);
    Channel channel = origin.reply().channel();
    Long titles = command.titles();
    if (titles == null) {
      accounts.require(member, Money.centavos(named.stream().mapToLong(Rsp::owed).sum()));
      named.forEach(rsp -> repay(rsp, rsp.held(), rsp.owed(), channel));
      return;
    }
    Rsp rsp = named.get(0);
    if (titles <= 0 || titles > rsp.held()) {
      throw new Refusal(
          Code.DQUA,
          command.rsp()
              + " holds "
              + rsp.held()
              + " titles of "
              + rsp.isin()
              + ", so "
              + titles
              + " cannot be taken back");
    }
    long centavos = Math.max(1, Proportion.of(rsp.owed(), titles, rsp.held()));
    accounts.require(member, Money.centavos(centavos));
    repay(rsp, centavos == rsp.owed() ? rsp.held() : titles, centavos, channel);
  }

  /** Repays each repo that its member's pesos cover whole, oldest first. True if any was. */
  public boolean repayCovered() {
    return repayCovered(any -> true);
  }

  boolean repayCovered(Predicate<Rsp> test) {
    List<Rsp> open = rsps.open();
    context
        .isolation()
        .each(
            open,
            Rsp::workItem,
            rsp -> {
              if (test.test(rsp)
                  && !suspensions.stopsPesosOf(rsp.member())
                  && pesos(rsp).minor() >= rsp.owed()) {
                repay(rsp, rsp.held(), rsp.owed(), Channel.QUEUE);
              }
            });
    return rsps.open().size() < open.size();
  }

  /** At each close, once no more can be repaid. */
  public void reportOverdue() {
    List<Rsp> unpaid = rsps.open();
    context
        .isolation()
        .each(
            unpaid.stream().filter(rsp -> !rsp.overdue()).toList(),
            Rsp::workItem,
            this::markOverdue);
    notices.reportOverdue(unpaid, this::whyUnpaid);
  }

  /** Books so many titles back against so many centavos. */
  void repay(Rsp rsp, long titles, long centavos, Channel channel) {
    Rsp after = rsp.with(rsp.held() - titles, rsp.owed() - centavos);
    rsps.put(after);
    if (titles == 0) {
      accounts.debit(
          Cause.RSP,
          LedgerAccount.BANXICO,
          CashAccounts.Move.unprompted(
              rsp.member(),
              rsp.folio(),
              rsp.opening().reference(),
              Money.centavos(centavos),
              "Intraday repo repaid"));
    } else {
      ledger.book(
          Cause.RSP,
          new Transfer(
              rsp.in(LedgerAccount.rspOf(rsp.account())),
              rsp.in(LedgerAccount.of(rsp.account())),
              Asset.of(rsp.isin()),
              titles),
          new Transfer(
              rsp.in(LedgerAccount.cashOf(rsp.member())),
              rsp.in(LedgerAccount.BANXICO),
              Asset.PESOS,
              centavos));
      notices.confirm(rsp, Movement.RECEIVE, titles, centavos, channel);
    }
    notices.report(after, "repaid", titles, centavos, "");
  }

  private List<Rsp> named(MemberId member, EndRsp command) {
    List<Rsp> open = rsps.named(member, command.rsp());
    if (open.isEmpty()) {
      throw new Refusal(
          Code.NRGN,
          "member "
              + member
              + " has no intraday repo to repay with the reference "
              + command.rsp());
    }
    Rsp first = open.get(0);
    if (command.account() != null && !command.account().equals(first.account())) {
      throw new Refusal(
          Code.SAFE,
          command.rsp() + " is of account " + first.account() + ", not " + command.account());
    }
    List<Rsp> named =
        open.stream()
            .filter(rsp -> command.isin() == null || rsp.isin().equals(command.isin()))
            .toList();
    if (named.isEmpty()) {
      throw new Refusal(
          Code.DSEC, command.rsp() + " holds " + first.isin() + ", not " + command.isin());
    }
    if (command.titles() != null && named.stream().map(Rsp::isin).distinct().count() > 1) {
      throw new Refusal(
          Code.DSEC, command.rsp() + " holds titles of several securities; give the isin");
    }
    return named;
  }

  private void markOverdue(Rsp rsp) {
    rsps.put(rsp.markedOverdue());
    exceptions.raiseOnce(
        "rsp",
        "member "
            + rsp.member()
            + " did not repay "
            + Money.centavos(rsp.owed())
            + " on intraday repo "
            + rsp.folio()
            + ", as "
            + whyUnpaid(rsp)
            + "; Banco de Mexico keeps its titles until it does");
  }

  private String whyUnpaid(Rsp rsp) {
    return suspensions.stopsPesosOf(rsp.member())
        ? suspensions.cause(rsp.member())
        : "its pesos do not cover it";
  }

  private Money pesos(Rsp rsp) {
    return accounts.balance(rsp.member(), Money.MXN);
  }
}
