package boveda.settlement.whatif;

import boveda.settlement.cycle.Trade;
import boveda.settlement.domestic.WaitingDeal;
import boveda.settlement.instruction.Conditions;
import java.util.ArrayList;
import java.util.List;

/**
 * What a deal settles with a member and not without it. Both figures are negative where it settles
 * more without the member, on what that leaves unused.
 *
 * @param without its result without the member
 */
record Loss(WaitingDeal deal, long titles, long centavos, Trial.Result without) {
  /** The deals that settle differently, oldest first. */
  static List<Loss> between(List<WaitingDeal> queue, Trial with, Trial without) {
    List<Loss> losses = new ArrayList<>();
    for (int i = 0; i < queue.size(); i++) {
      Trial.Result usual = with.results().get(i);
      Trial.Result left = without.results().get(i);
      if (usual.titles() != left.titles()) {
        losses.add(
            new Loss(
                queue.get(i),
                usual.titles() - left.titles(),
                usual.centavos() - left.centavos(),
                left));
      }
    }
    return losses;
  }

  boolean isGain() {
    return titles < 0;
  }

  /** The trade that would make up the difference. For a gain it runs backwards. */
  Trade remedy() {
    Trade trade = deal.trade();
    return new Trade(
        isGain() ? trade.receiver() : trade.deliverer(),
        isGain() ? trade.deliverer() : trade.receiver(),
        trade.isin(),
        Math.abs(titles),
        Math.abs(centavos),
        0,
        trade.divisible(),
        Conditions.NORMAL_PRIORITY);
  }
}
