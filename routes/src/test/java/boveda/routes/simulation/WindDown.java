package boveda.routes.simulation;

import boveda.settlement.cash.ResumeSpei;
import boveda.settlement.cash.Suspensions;
import boveda.settlement.issue.ResumeSecurity;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Balance;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Party;
import boveda.settlement.records.Row;
import boveda.settlement.repo.collateral.CollateralMove;
import boveda.settlement.repo.collateral.ReleaseCollateral;
import boveda.settlement.repo.collateral.ReusedCollateral;
import boveda.settlement.repo.compensation.CancelCompensation;
import boveda.settlement.repo.compensation.Compensation;
import boveda.settlement.repo.contract.Fixing;
import boveda.settlement.repo.contract.PutFixing;
import boveda.settlement.repo.contract.Repo;
import boveda.settlement.repo.ending.EndForDefault;
import boveda.settlement.repo.ending.EnforceCollateral;
import boveda.settlement.repo.event.AdjustCollateral;
import boveda.settlement.repo.margin.Valuation;
import boveda.settlement.suspension.MemberSuspension;
import boveda.settlement.suspension.ResumeMember;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Ends every repo, lot and compensation with the commands that users have, to show that none is a
 * dead end.
 */
final class WindDown {
  private final ActorScheduler scheduler;

  WindDown(ActorScheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** What is still open. A pair's valuation, and so its call, ends with the last of its items. */
  List<Row<?>> open() {
    List<Row<?>> open = new ArrayList<>(lots());
    Stream.of(Repo.class, Compensation.class, CollateralMove.class, Valuation.class)
        .forEach(type -> open.addAll(scheduler.books().open(type)));
    return open;
  }

  /** One day's commands, on the books as they stand. */
  void act() {
    endSuspensions();
    for (Repo repo : scheduler.books().open(Repo.class)) {
      giveMissingFixings(repo);
      Repo.Deal deal = repo.deal();
      if (!repo.ending().cause().isDefault()) {
        scheduler.sendNow(
            deal.lender(),
            new EndForDefault(scheduler.reference(), deal.lender(), deal.borrower(), null));
      }
    }
    for (Row<BalanceKey> lot : lots()) {
      String[] name = lot.key().account().code().split("/", -1);
      end(AccountId.of(name[1]), AccountId.of(name[2]), lot.key());
    }
    for (Compensation owed : scheduler.books().open(Compensation.class)) {
      scheduler.sendNow(
          Party.OPERATOR,
          new CancelCompensation(
              scheduler.reference(), ActorScheduler.CLERK, owed.folio(), "waived"));
    }
  }

  /**
   * Enforces it if there has been a default, and else releases what is there and waives what is
   * not.
   */
  private void end(AccountId giver, AccountId holder, BalanceKey lot) {
    Asset asset = lot.asset();
    Isin isin = asset.isCash() ? null : asset.isin();
    if (scheduler.balance(lot) + reused(lot) > 0) {
      scheduler.sendNow(
          Party.OPERATOR,
          new EnforceCollateral(
              scheduler.reference(), ActorScheduler.CLERK, holder, giver, null, null, null, null));
    }
    long kept = scheduler.balance(lot);
    if (kept > 0) {
      scheduler.sendNow(
          holder,
          new ReleaseCollateral(
              scheduler.reference(),
              holder,
              giver,
              isin,
              isin == null ? null : kept,
              isin == null ? asset.money(kept) : null,
              null));
    }
    long reused = reused(lot);
    if (reused > 0) {
      scheduler.sendNow(
          Party.OPERATOR,
          new AdjustCollateral(
              scheduler.reference(),
              ActorScheduler.CLERK,
              holder,
              giver,
              isin,
              isin == null ? null : -reused,
              isin == null ? asset.money(-reused) : null,
              "waived"));
    }
  }

  /** A suspension keeps collateral from moving, and a repo from being closed out. */
  private void endSuspensions() {
    for (MemberSuspension suspension : scheduler.books().open(MemberSuspension.class)) {
      scheduler.sendNow(
          Party.OPERATOR,
          new ResumeMember(scheduler.reference(), ActorScheduler.CLERK, suspension.member()));
    }
    for (Suspensions.Suspension suspension : scheduler.books().open(Suspensions.Suspension.class)) {
      String scope = suspension.scope();
      scheduler.sendNow(
          Party.OPERATOR,
          new ResumeSpei(
              scheduler.reference(),
              ActorScheduler.CLERK,
              MemberId.isWellFormed(scope) ? MemberId.of(scope) : null));
    }
    Stream.concat(
            scheduler.books().open(Repo.class).stream().map(repo -> repo.adjusted().isin()),
            lots().stream()
                .map(lot -> lot.key().asset())
                .filter(asset -> !asset.isCash())
                .map(Asset::isin))
        .distinct()
        .forEach(
            isin ->
                scheduler.sendNow(
                    Party.OPERATOR,
                    new ResumeSecurity(scheduler.reference(), ActorScheduler.CLERK, isin, null)));
  }

  private void giveMissingFixings(Repo repo) {
    if (repo.deal().terms().floats() && repo.deal().start().isBefore(scheduler.today())) {
      repo.deal()
          .start()
          .datesUntil(scheduler.today().plusDays(1))
          .filter(
              day -> scheduler.books().find(Fixing.class, new Fixing.Key("TIIE", day)).isEmpty())
          .forEach(
              day ->
                  scheduler.sendNow(
                      Party.OPERATOR,
                      new PutFixing(
                          scheduler.reference(),
                          ActorScheduler.CLERK,
                          "TIIE",
                          day,
                          BigDecimal.TEN)));
    }
  }

  private long reused(BalanceKey lot) {
    return scheduler
        .books()
        .find(ReusedCollateral.class, lot)
        .map(ReusedCollateral::titles)
        .orElse(0L);
  }

  private List<Row<BalanceKey>> lots() {
    List<Row<BalanceKey>> lots = new ArrayList<>(scheduler.books().open(ReusedCollateral.class));
    scheduler.books().open(Balance.class).stream()
        .filter(balance -> balance.key().account().code().matches("[a-z]+/[0-9]{9}/[0-9]{9}"))
        .forEach(lots::add);
    return lots;
  }
}
