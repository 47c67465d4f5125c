package boveda.settlement.rsp;

import boveda.settlement.arithmetic.Proportion;
import boveda.settlement.corporate.event.Allotment;
import boveda.settlement.corporate.event.Event;
import boveda.settlement.corporate.event.LentTitles;
import boveda.settlement.desk.Context;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Transfer;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Isin;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Passes an event on to the intraday repos in its security. The member stays the holder, so income
 * is its own. Principal that the held titles yield repays the repo, and titles that they yield or
 * turn into are held in their turn.
 */
public final class RspEvents implements LentTitles {
  /**
   * The types that take no titles and still lessen each one: a capital repayment, a stock dividend.
   */
  private static final Set<String> DILUTING = Set.of("PRED", "DVSE");

  private final Context context;
  private final Ledger ledger;
  private final Rsps rsps;
  private final RspRepayments repayments;
  private final RspNotices notices;
  private final LentTitles others;

  /** The others are the repos and collateral between members, which come after Banco de México. */
  public RspEvents(
      Context context,
      Ledger ledger,
      Rsps rsps,
      RspRepayments repayments,
      RspNotices notices,
      LentTitles others) {
    this.context = context;
    this.ledger = ledger;
    this.rsps = rsps;
    this.repayments = repayments;
    this.notices = notices;
    this.others = others;
  }

  @Override
  public void adjust(
      Event event, List<Allotment> allotments, boolean replacesEstimate, Runnable booking) {
    others.adjust(
        event,
        allotments,
        replacesEstimate,
        () -> {
          booking.run();
          rsps.open().stream()
              .collect(
                  Collectors.groupingBy(
                      rsp ->
                          new BalanceKey(LedgerAccount.rspOf(rsp.account()), Asset.of(rsp.isin())),
                      TreeMap::new,
                      Collectors.toList()))
              .forEach((position, repos) -> follow(event, allotments, position, repos));
        });
  }

  /** An event takes an account's free titles first, and then those of its oldest repos. */
  private void follow(
      Event event, List<Allotment> allotments, BalanceKey position, List<Rsp> repos) {
    EventYield yielded = EventYield.of(allotments, repos.get(0));
    long taken = repos.stream().mapToLong(Rsp::held).sum() - ledger.balance(position);
    boolean dilutes =
        repos.get(0).isin().equals(event.isin()) && DILUTING.contains(event.terms().type());
    // Titles that came after the record date have yielded nothing to this account.
    long left = taken > 0 ? taken : dilutes ? yielded.basis() : 0;
    for (Rsp rsp : repos) {
      long titles = Math.min(left, rsp.held());
      left -= titles;
      if (titles > 0) {
        apply(event, rsp, taken > 0 ? titles : 0, yielded.partFor(titles));
      }
    }
  }

  private void apply(Event event, Rsp before, long taken, EventYield part) {
    String detail = "event " + event.reference();
    Rsp rsp = before.with(before.held() - taken, before.owed());
    if (taken > 0) {
      rsps.put(rsp);
      notices.report(rsp, "titles-taken", taken, 0, detail);
    }
    Isin isin = part.isin();
    if (isin != null && part.titles() > 0 && isin.equals(rsp.isin())) {
      rsp = rsp.with(rsp.held() + part.titles(), rsp.owed());
      hold(rsp, part.titles(), 0, detail);
    } else if (isin != null && part.titles() > 0 && taken > 0) {
      rsp = exchange(rsp, taken, isin, part.titles(), detail);
    }
    long centavos = Math.min(rsp.owed(), part.centavos());
    if (centavos > 0) {
      repayments.repay(rsp, centavos == rsp.owed() ? rsp.held() : 0, centavos, Channel.QUEUE);
    }
  }

  /** The new titles take over the share of the debt that the titles taken secured. */
  private Rsp exchange(Rsp rsp, long taken, Isin isin, long titles, String detail) {
    long moved =
        rsp.held() == 0
            ? rsp.owed()
            : Math.min(rsp.owed() - 1, Proportion.of(rsp.owed(), taken, rsp.held() + taken));
    if (moved == 0) {
      return rsp;
    }
    Rsp rest = rsp.with(rsp.held(), rsp.owed() - moved);
    rsps.put(rest);
    notices.report(rest, "debt-moved", 0, moved, detail);
    hold(rsp.successor(context.counters().nextFolio(), isin, titles, moved), titles, moved, detail);
    return rest;
  }

  private void hold(Rsp rsp, long titles, long centavos, String detail) {
    rsps.put(rsp);
    ledger.book(
        Cause.RSP,
        new Transfer(
            rsp.in(LedgerAccount.of(rsp.account())),
            rsp.in(LedgerAccount.rspOf(rsp.account())),
            Asset.of(rsp.isin()),
            titles));
    notices.report(rsp, "titles-added", titles, centavos, detail);
  }
}
