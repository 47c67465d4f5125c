package boveda.settlement.cycle.credit;

import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.util.List;
import java.util.Set;

/**
 * What a member may borrow in one cycle, and against what.
 *
 * @param group the member whose limit this line shares: its sponsor, or itself
 * @param groupCentavos what all the lines of that group may borrow together
 */
public record CreditLine(
    MemberId member,
    long centavos,
    MemberId group,
    long groupCentavos,
    List<Collateral> collateral) {
  /** The same line with none of these securities as collateral. */
  public CreditLine without(Set<Isin> isins) {
    return new CreditLine(
        member,
        centavos,
        group,
        groupCentavos,
        collateral.stream().filter(one -> !isins.contains(one.isin())).toList());
  }

  /**
   * The part that is of use to a member that lacks at most so much. The planner borrows on whole
   * titles, so it needs room for one more.
   */
  CreditLine cappedAt(long lacking) {
    long most = Math.min(centavos, groupCentavos);
    long dearest = collateral.stream().mapToLong(one -> one.secures(1) + 1).max().orElse(0);
    return new CreditLine(
        member,
        lacking == 0 ? 0 : Math.min(most, Math.min(most, lacking) + dearest),
        group,
        groupCentavos,
        collateral);
  }
}
