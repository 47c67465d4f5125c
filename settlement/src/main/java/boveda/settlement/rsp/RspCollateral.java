package boveda.settlement.rsp;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.issue.Issues;
import boveda.settlement.market.Account;
import boveda.settlement.market.Market;
import boveda.settlement.market.Prices;
import boveda.settlement.market.Security;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Code;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.repo.terms.Haircuts;
import boveda.settlement.settings.Rules;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** Decides which titles Banco de México lends against, and at what value. */
public final class RspCollateral {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
  private static final BigDecimal LARGEST = BigDecimal.valueOf(TermsCheck.LARGEST);

  /**
   * A security's figures.
   *
   * @param price in pesos a title
   * @param haircut a percentage
   */
  record Value(BigDecimal price, BigDecimal haircut) {
    BigDecimal centavosEach() {
      return price.multiply(HUNDRED.subtract(haircut));
    }

    /** Rounded once, half up. */
    Money cashFor(long titles) {
      BigDecimal centavos =
          centavosEach().multiply(BigDecimal.valueOf(titles)).setScale(0, RoundingMode.HALF_UP);
      if (centavos.signum() == 0 || centavos.compareTo(LARGEST) > 0) {
        throw new Refusal(
            Code.AM12,
            titles
                + " titles at "
                + price.toPlainString()
                + " less "
                + haircut.toPlainString()
                + "% secure "
                + (centavos.signum() == 0 ? "less than a centavo" : "more than any limit"));
      }
      return Money.centavos(centavos.longValueExact());
    }
  }

  private final Market market;
  private final OperatingDay day;
  private final Prices prices;
  private final Haircuts haircuts;
  private final Issues issues;
  private final List<String> governmentTypes;

  public RspCollateral(
      Context context,
      Market market,
      OperatingDay day,
      Prices prices,
      Haircuts haircuts,
      Issues issues) {
    this.market = market;
    this.day = day;
    this.prices = prices;
    this.haircuts = haircuts;
    this.issues = issues;
    governmentTypes = context.settings().get(Rules.GOVERNMENT_TYPES);
  }

  /**
   * Refuses an account that is not the member's own. Its clients' titles cannot secure its debt.
   */
  void requireOwn(MemberId member, AccountId account) {
    if (!account.member().equals(member) || market.account(account.value()).isEmpty()) {
      throw new Refusal(Code.SAFE, account + " is not an account of member " + member);
    }
    if (holdsClientsTitles(account)) {
      throw new Refusal(
          Code.SAFE,
          account + " holds third parties' titles, which cannot secure the member's own debt");
    }
  }

  boolean holdsClientsTitles(AccountId account) {
    return market.account(account.value()).filter(Account::isThirdParty).isPresent();
  }

  /** The security's figures, or a refusal. A missing one is never taken as zero. */
  Value require(Isin isin) {
    Security security = market.requireSecurity(isin);
    if (!governmentTypes.contains(security.ticker().tv())) {
      throw refusal(
          isin, "is of type " + security.ticker().tv() + ", which is not government paper");
    }
    if (security.vault() != Security.Vault.LOCAL || !security.priceCurrency().equals(Money.MXN)) {
      throw refusal(isin, "is not paper in pesos or UDIs that is kept here");
    }
    issues.requireNotSuspended(isin);
    Value value =
        new Value(
            prices
                .latestDate(isin)
                .flatMap(date -> prices.on(isin, date))
                .orElseThrow(() -> refusal(isin, "has no price")),
            haircuts
                .listedPercent(isin, day.date())
                .orElseThrow(
                    () ->
                        refusal(isin, "has no haircut; the operator gives one with put-haircut")));
    if (value.centavosEach().signum() == 0 || value.centavosEach().compareTo(LARGEST) > 0) {
      throw refusal(isin, "secures no loan at its price and haircut");
    }
    return value;
  }

  /** Empty where a request would be refused. */
  Optional<Value> find(Isin isin) {
    try {
      return Optional.of(require(isin));
    } catch (Refusal ineligible) {
      return Optional.empty();
    }
  }

  private static Refusal refusal(Isin isin, String why) {
    return new Refusal(Code.DSEC, isin + " " + why);
  }
}
