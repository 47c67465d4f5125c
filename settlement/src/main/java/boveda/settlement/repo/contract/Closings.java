package boveda.settlement.repo.contract;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Notifier;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Cause;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.repo.RepoArithmetic;
import boveda.settlement.repo.ReportBuilder;
import boveda.settlement.repo.compensation.Compensation;
import boveda.settlement.repo.compensation.Compensations;
import boveda.settlement.repo.compensation.FreeAssets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Closes the repos that events have left without a closing leg, and follows up every ending. */
public final class Closings {
  private final Context context;
  private final OperatingDay day;
  private final Exceptions exceptions;
  private final Repos repos;
  private final FreeAssets assets;
  private final Compensations compensations;

  public Closings(
      Context context,
      OperatingDay day,
      Exceptions exceptions,
      Repos repos,
      FreeAssets assets,
      Compensations compensations) {
    this.context = context;
    this.day = day;
    this.exceptions = exceptions;
    this.repos = repos;
    this.assets = assets;
    this.compensations = compensations;
  }

  /** In each cycle: closes those that are due, once the borrower has any cash that it owes. */
  public void settleDue() {
    context.isolation().each(due(), Repo::workItem, this::settle);
  }

  private void settle(Repo repo) {
    if (repo.pair().accounts().stream().anyMatch(assets::isFrozen)) {
      return;
    }
    long cash = repo.cashOwed();
    AccountId borrower = repo.deal().borrower();
    if (cash <= 0) {
      closeWithoutPayment(repo);
    } else if (assets.of(borrower, Asset.PESOS) >= cash
        && !assets.isSuspended(repo.pair(), Asset.PESOS)) {
      assets.transfer(
          borrower,
          repo.deal().lender(),
          Asset.PESOS,
          cash,
          new FreeAssets.Booking(
              Cause.ADJUSTMENT,
              repo.folio(),
              "RC" + repo.folio(),
              "Closes repo " + repo.folio() + " in cash"));
      Repo closed = repo.settled(0, cash).closed();
      report(closed, repos, "closed", context.notifier());
      repos.put(closed);
    }
  }

  /** The titles have yielded more than the borrower owes, so it gets them and the excess. */
  private void closeWithoutPayment(Repo repo) {
    Isin isin = repo.adjusted().isin();
    long titles = repo.titlesOwed();
    long excess = -repo.cashOwed();
    Repo closed = repo.adjusted(isin, -titles, -excess).closed();
    report(closed, repos, "closed", context.notifier());
    repos.put(closed);
    compensations.owe(
        repo.position(), repo.opposite(), Asset.of(isin), titles, Compensation.State.DUE);
    compensations.owe(
        repo.position(), repo.opposite(), Asset.PESOS, excess, Compensation.State.DUE);
  }

  /** What waited for a repo falls due when it closes, and stays with its debtor in a close-out. */
  public void finish(Repo repo) {
    List<Compensation> waiting = compensations.atClose(repo.pair(), repo.folio());
    if (repo.state() == Repo.State.CLOSED_OUT) {
      report(repo, repos, "closed-out", context.notifier());
      waiting.forEach(compensations::cancel);
    } else {
      waiting.forEach(compensations::makeDue);
    }
  }

  /** At the close, tells the operator and both sides of each repo that should have closed. */
  public void reportOverdue() {
    context
        .isolation()
        .each(
            due(),
            Repo::workItem,
            repo -> repos.put(repo.failed(assets.isSuspended(repo.pair(), Asset.PESOS))));
    Map<MemberId, ReportBuilder> reports = new TreeMap<>();
    context
        .isolation()
        .each(
            repos.open(open -> open.state() == Repo.State.OVERDUE),
            Repo::workItem,
            repo -> reportOverdue(repo, reports));
    reports.forEach((member, report) -> report.sendTo(context.notifier(), member));
  }

  private void reportOverdue(Repo repo, Map<MemberId, ReportBuilder> reports) {
    exceptions.raiseOnce(
        "repo",
        "repo "
            + repo.folio()
            + " between "
            + repo.pair()
            + " did not close on "
            + repo.ending().date()
            + ", and is still owed");
    for (AccountId account : repo.pair().accounts()) {
      reports
          .computeIfAbsent(
              account.member(),
              member ->
                  new ReportBuilder(
                      "repo-overdue",
                      "reference,repo,borrower,lender,isin,due_on,titles_owed,amount_owed"))
          .row(
              repos.reference(repo, account),
              repo.folio(),
              repo.deal().borrower(),
              repo.deal().lender(),
              repo.adjusted().isin(),
              repo.ending().date(),
              repo.titlesOwed(),
              RepoArithmetic.text(repo.cashOwed()));
    }
  }

  /** Tells both sides of a close that no instruction's status shows. */
  static void report(Repo repo, Repos repos, String status, Notifier notifier) {
    for (AccountId account : repo.pair().accounts()) {
      new ReportBuilder(
              "repo-close",
              "reference,repo,borrower,lender,isin,due_on,titles_owed,amount_owed,status")
          .row(
              repos.reference(repo, account),
              repo.folio(),
              repo.deal().borrower(),
              repo.deal().lender(),
              repo.adjusted().isin(),
              repo.ending().date(),
              repo.titlesOwed(),
              RepoArithmetic.text(repo.cashOwed()),
              status)
          .sendTo(notifier, account.member());
    }
  }

  private List<Repo> due() {
    return repos.closingWithoutLeg().stream()
        .filter(repo -> !repo.ending().date().isAfter(day.date()))
        .toList();
  }
}
