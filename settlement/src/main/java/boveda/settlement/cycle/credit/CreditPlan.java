package boveda.settlement.cycle.credit;

import boveda.settlement.cycle.Plan;
import boveda.settlement.cycle.Planner;
import boveda.settlement.cycle.Resources;
import boveda.settlement.cycle.Trade;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A plan that leaves no balance negative once its loans are booked with it. */
public record CreditPlan(Plan plan, List<Loan> loans) {
  /**
   * Plans a queue without credit, and again with it if a member that has a line is left with a
   * purchase. Credit is used only where more value then settles.
   */
  public static CreditPlan of(
      List<Trade> queue, Resources resources, List<CreditLine> lines, Planner planner) {
    CreditPlan unaided = new CreditPlan(planner.plan(queue, resources), List.of());
    if (lines.isEmpty()) {
      return unaided;
    }
    PlannedBalances before = new PlannedBalances(queue, unaided.plan().titles(), resources);
    List<CreditLine> wanted =
        lines.stream()
            .filter(line -> before.hasPurchaseLeft(line.member()))
            .map(line -> line.cappedAt(before.mostLacking(line.member())))
            .filter(line -> line.centavos() > 0)
            .toList();
    CreditLegs legs = new CreditLegs(queue, resources, wanted, before);
    if (legs.trades().isEmpty()) {
      return unaided;
    }
    Plan whole = planner.plan(Stream.concat(queue.stream(), legs.trades().stream()).toList(), legs);
    Plan aided = new Plan(List.copyOf(whole.titles().subList(0, queue.size())), whole.fallback());
    PlannedBalances after = new PlannedBalances(queue, aided.titles(), resources);
    return after.value().compareTo(before.value()) > 0
        ? new CreditPlan(
            aided, wanted.stream().flatMap(line -> loans(line, after).stream()).toList())
        : unaided;
  }

  /**
   * The planner takes any credit that it can, so the loans are sized again: exactly the member's
   * overdraft, against the fewest titles. Titles just bought go first, and last those that it still
   * has to deliver.
   */
  private static List<Loan> loans(CreditLine line, PlannedBalances after) {
    long lacking = after.overdraft(line.member());
    List<Loan> loans = new ArrayList<>();
    for (Collateral collateral :
        line.collateral().stream()
            .sorted(
                Comparator.comparing(after::hasDeliveryLeft)
                    .thenComparing(one -> !after.isBought(one)))
            .toList()) {
      long titles = collateral.titlesFor(lacking, after.titles(collateral));
      long centavos = Math.min(lacking, collateral.secures(titles));
      if (centavos > 0) {
        loans.add(new Loan(collateral.account(), collateral.isin(), titles, centavos));
        lacking -= centavos;
      }
    }
    if (lacking > 0) {
      throw new IllegalStateException(
          "member " + line.member() + " lacks collateral for " + lacking + " centavos");
    }
    return loans;
  }
}
