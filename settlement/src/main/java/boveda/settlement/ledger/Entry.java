package boveda.settlement.ledger;

import java.util.List;

/** One operation's transfers: both legs of a trade, say. */
public record Entry(Cause cause, List<Transfer> transfers) {
  public static Entry of(Cause cause, Transfer... transfers) {
    return new Entry(cause, List.of(transfers));
  }
}
