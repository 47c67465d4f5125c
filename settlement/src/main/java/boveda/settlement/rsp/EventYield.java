package boveda.settlement.rsp;

import boveda.settlement.corporate.event.Allotment;
import boveda.settlement.corporate.event.Share;
import boveda.settlement.ledger.Asset;
import boveda.settlement.model.Isin;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one booking of an event gives an account.
 *
 * @param basis the titles that it is for: those handed in, or else those held at the record date
 * @param isin of the titles given, if any are
 */
record EventYield(long basis, long centavos, @Nullable Isin isin, long titles) {
  static EventYield of(List<Allotment> allotments, Rsp rsp) {
    long held = 0;
    long handedIn = 0;
    long centavos = 0;
    long titles = 0;
    Isin isin = null;
    for (Allotment allotment : allotments) {
      Share share = allotment.shares().getOrDefault(rsp.account(), Share.of(0, 0));
      Asset asset = allotment.flow().asset();
      held = Math.max(held, share.basis());
      if (share.amount() < 0 && asset.equals(Asset.of(rsp.isin()))) {
        handedIn -= share.amount();
      } else if (share.amount() > 0 && asset.equals(Asset.PESOS)) {
        centavos += share.amount();
      } else if (share.amount() > 0 && !asset.isCash()) {
        isin = asset.isin();
        titles = share.amount();
      }
    }
    return new EventYield(handedIn > 0 ? handedIn : held, centavos, isin, titles);
  }

  /** What so many of its titles yield, rounded down so that the parts never exceed the whole. */
  EventYield partFor(long part) {
    return new EventYield(part, share(centavos, part), isin, share(titles, part));
  }

  private long share(long amount, long part) {
    return BigInteger.valueOf(amount)
        .multiply(BigInteger.valueOf(part))
        .divide(BigInteger.valueOf(Math.max(basis, part)))
        .longValueExact();
  }
}
