package boveda.settlement.whatif;

import boveda.settlement.cycle.Planner;
import boveda.settlement.desk.Refusal;
import boveda.settlement.domestic.Debt;
import boveda.settlement.domestic.WaitingDeal;
import boveda.settlement.market.Market;
import boveda.settlement.market.Member;
import boveda.settlement.model.Code;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Report;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Compares a cycle on today's queue with the same cycle after a member's failure. */
public final class DefaultWhatIf {
  private final Market market;
  private final Trials trials;
  private final Planner planner;
  private final Consumer<MemberId> suspend;

  /**
   * @param suspend stops all of a member's settlement
   */
  public DefaultWhatIf(Market market, Trials trials, Planner planner, Consumer<MemberId> suspend) {
    this.market = market;
    this.trials = trials;
    this.planner = planner;
    this.suspend = suspend;
  }

  /** A summary, then the members, titles, trades and bank paper that are affected. */
  public List<Report> of(MemberId member) {
    requireKnown(market, member);
    List<WaitingDeal> queue = trials.queue();
    return impact(member, queue, trials.run(queue, () -> {}), trials.debts()).tables();
  }

  /** Every member's summary, the most harmful first. */
  public Report ranking() {
    List<WaitingDeal> queue = trials.queue();
    List<Debt> due = trials.debts();
    Trial with = trials.run(queue, () -> {});
    return Report.of(
        "ranking",
        DefaultImpact.SUMMARY,
        market.members().stream()
            .map(Member::id)
            .sorted()
            .map(member -> impact(member, queue, with, due))
            .sorted(DefaultImpact.WORST_FIRST)
            .map(DefaultImpact::summary)
            .toList());
  }

  static void requireKnown(Market market, MemberId member) {
    if (market.member(member).isEmpty()) {
      throw new Refusal(Code.NARR, "there is no member " + member);
    }
  }

  /** A member of which nothing settles anyway changes nothing, so it costs no second cycle. */
  private DefaultImpact impact(
      MemberId member, List<WaitingDeal> queue, Trial with, List<Debt> due) {
    boolean takesPart =
        IntStream.range(0, queue.size())
                .anyMatch(i -> with.results().get(i).titles() > 0 && queue.get(i).involves(member))
            || due.stream()
                .anyMatch(
                    debt -> debt.debtor().equals(member) || debt.credits().containsKey(member));
    Trial without = takesPart ? trials.run(queue, () -> suspend.accept(member)) : with;
    return new DefaultImpact(member, queue, with, without, planner);
  }
}
