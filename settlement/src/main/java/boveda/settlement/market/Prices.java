package boveda.settlement.market;

import boveda.settlement.desk.Context;
import boveda.settlement.desk.Senders;
import java.util.Optional;

/**
 * Keeps the vendors' prices. A vector covers the whole market, so unregistered securities are
 * passed over.
 */
public final class Prices {
  private final Context context;
  private final Market market;

  public Prices(Context context, Market market) {
    this.context = context;
    this.market = market;
    context.handlers().on(PriceVector.class, Senders.PRICES, (origin, vector) -> take(vector));
  }

  private void take(PriceVector vector) {
    for (PriceVector.Quote quote : vector.quotes()) {
      security(quote)
          .ifPresent(
              security ->
                  context
                      .records()
                      .put(
                          new Price(
                              new Price.Key(security.isin(), quote.date(), vector.vendor()),
                              quote.price())));
    }
  }

  private Optional<Security> security(PriceVector.Quote quote) {
    return quote.isin() != null
        ? market.security(quote.isin())
        : Optional.ofNullable(quote.ticker()).flatMap(market::security);
  }
}
