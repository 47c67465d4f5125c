package boveda.settlement.repo.collateral;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.issue.Issues;
import boveda.settlement.market.Market;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Code;
import boveda.settlement.repo.AccountPair;
import boveda.settlement.repo.MissingFigure;
import boveda.settlement.repo.RepoArithmetic;
import boveda.settlement.repo.terms.Agreements;
import boveda.settlement.repo.terms.Eligibility;
import boveda.settlement.repo.terms.VendorPrices;
import boveda.settlement.suspension.MemberSuspensions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Validates whether a lot may be given as collateral. */
public final class DeliveryCheck {
  private final Market market;
  private final OperatingDay day;
  private final Agreements agreements;
  private final Eligibility eligibility;
  private final VendorPrices prices;
  private final Issues issues;
  private final MemberSuspensions members;

  public DeliveryCheck(
      Market market,
      OperatingDay day,
      Agreements agreements,
      Eligibility eligibility,
      VendorPrices prices,
      Issues issues,
      MemberSuspensions members) {
    this.market = market;
    this.day = day;
    this.agreements = agreements;
    this.eligibility = eligibility;
    this.prices = prices;
    this.issues = issues;
    this.members = members;
  }

  /** The lot, or a refusal. */
  Lot admit(Origin origin, DeliverCollateral command) {
    AccountPair pair = agreements.named(origin, command.account(), command.counterpartyAccount());
    Lot lot = Lot.named(command.isin(), command.titles(), command.cash());
    requireNotSuspended(lot);
    if (lot.asset().isCash()) {
      RepoArithmetic.positive(lot.asset().money(lot.quantity()));
    } else {
      market.requireSecurity(lot.asset().isin());
    }
    Optional<String> objection =
        eligibility.objection(command.counterpartyAccount(), lot.asset(), day.date());
    if (objection.isPresent()) {
      throw new Refusal(Code.DSEC, objection.get());
    }
    if (!lot.asset().isCash()) {
      requirePrice(lot, pair);
    }
    return lot;
  }

  /** The giver's account that titles leave or go back to: the pair's, unless it names its own. */
  AccountId giversAccount(AccountId giver, @Nullable AccountId named) {
    if (named == null || named.equals(giver)) {
      return giver;
    }
    if (!named.member().equals(giver.member())
        || market
            .account(named.value())
            .filter(account -> account.kind().equals("own"))
            .isEmpty()) {
      throw new Refusal(
          Code.SAFE,
          "collateral moves through "
              + giver
              + " or an own account of member "
              + giver.member()
              + ", not "
              + named
              + " (SAVAR 4.14, 4.22)");
    }
    return named;
  }

  boolean isSuspended(Lot lot) {
    return !lot.asset().isCash() && issues.isSuspended(lot.asset().isin());
  }

  boolean isGiverSuspended(CollateralMove move) {
    return members.isSuspended(move.giver().member());
  }

  void requireNotSuspended(Lot lot) {
    if (!lot.asset().isCash()) {
      issues.requireNotSuspended(lot.asset().isin());
    }
  }

  private void requirePrice(Lot lot, AccountPair pair) {
    try {
      RepoArithmetic.worth(
          lot.quantity(),
          prices.of(
              lot.asset().isin(),
              agreements.vendor(pair),
              day.calendar().onOrBefore(day.date().minusDays(1))));
    } catch (MissingFigure unknown) {
      throw new Refusal(Code.DSEC, "it cannot be valued (SAVAR 4.13): " + unknown.why());
    }
  }
}
