package boveda.adapters.portal.review;

import boveda.adapters.portal.capture.CommandFacts;
import boveda.adapters.portal.capture.Lookups;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.ReferencePrice;
import boveda.settlement.market.Security;
import boveda.settlement.model.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The price that an instruction implies, beside the latest one. A figure that is missing is empty.
 *
 * @param implied the amount for one title; empty when free of payment
 * @param faceValue what there is to go by without a price
 * @param percentOff how far the implied price is from the latest
 * @param worth the titles at the latest price
 */
public record Pricing(
    String implied,
    String latest,
    String latestDate,
    String faceValue,
    String percentOff,
    String worth,
    boolean isFarOff) {
  private static final BigDecimal FAR_PERCENT = BigDecimal.TEN;
  private static final int PRICE_DECIMALS = 6;

  static Optional<Pricing> of(Lookups lookups, CommandFacts facts) {
    Terms terms = facts.terms();
    BigDecimal titles = facts.titles(lookups).orElse(BigDecimal.ZERO);
    return terms == null || titles.signum() == 0
        ? Optional.empty()
        : lookups
            .security(terms.security())
            .map(security -> of(lookups, security, titles, terms.amount()));
  }

  private static Pricing of(
      Lookups lookups, Security security, BigDecimal titles, @Nullable Money amount) {
    Currency currency = security.priceCurrency();
    Optional<ReferencePrice> latest = lookups.latestPrice(security);
    Optional<BigDecimal> worth = latest.map(price -> price.price().multiply(titles));
    Optional<BigDecimal> off =
        amount == null
            ? Optional.empty()
            : worth.flatMap(
                expected ->
                    lookups
                        .convert(amount.amount(), amount.currency(), currency)
                        .map(
                            paid ->
                                paid.subtract(expected)
                                    .movePointRight(2)
                                    .divide(expected, 1, RoundingMode.HALF_UP)));
    return new Pricing(
        amount == null
            ? ""
            : price(
                amount.currency(),
                amount.amount().divide(titles, PRICE_DECIMALS, RoundingMode.HALF_UP)),
        latest.map(price -> price(currency, price.price())).orElse(""),
        latest.map(price -> price.key().date().toString()).orElse(""),
        price(security.currency(), security.faceValue()),
        off.map(percent -> (percent.signum() > 0 ? "+" : "") + Figures.of(percent) + "%")
            .orElse(""),
        worth
            .map(value -> currency + " " + Figures.of(value.setScale(2, RoundingMode.HALF_UP)))
            .orElse(""),
        off.filter(percent -> percent.abs().compareTo(FAR_PERCENT) >= 0).isPresent());
  }

  private static String price(Currency currency, BigDecimal price) {
    BigDecimal plain = price.stripTrailingZeros();
    return currency
        + " "
        + Figures.of(plain.setScale(Math.max(2, plain.scale()), RoundingMode.UNNECESSARY));
  }
}
