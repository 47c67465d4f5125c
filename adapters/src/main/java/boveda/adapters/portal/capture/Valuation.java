package boveda.adapters.portal.capture;

import boveda.settlement.corporate.election.Elect;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.ReferencePrice;
import boveda.settlement.market.Security;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Quantity;
import boveda.settlement.repo.collateral.DeliverCollateral;
import boveda.settlement.repo.collateral.ReleaseCollateral;
import boveda.settlement.repo.collateral.ReuseCollateral;
import boveda.settlement.rsp.RequestRsp;
import boveda.settlement.trust.FundTrust;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What commands put at stake, in pesos, to compare with a member's rule. A value is empty where a
 * price or an exchange rate is missing, or where the instruction that a command names is unknown.
 */
final class Valuation {
  private static final Optional<BigDecimal> NOTHING = Optional.of(BigDecimal.ZERO);

  private final Lookups lookups;
  private final Set<String> instructedHere;

  private Valuation(Lookups lookups, List<Command> commands) {
    this.lookups = lookups;
    instructedHere =
        commands.stream()
            .filter(Instruct.class::isInstance)
            .map(command -> ((Instruct) command).reference())
            .collect(Collectors.toSet());
  }

  /** The sum, so that cutting a delivery into the lines of one file does not hide it. */
  static Optional<BigDecimal> of(Lookups lookups, List<Command> commands) {
    Valuation valuation = new Valuation(lookups, commands);
    return commands.stream().map(valuation::of).reduce(NOTHING, Valuation::sum);
  }

  /** Whether it commits cash or titles, or lets go or cancels a movement. A hold only stops one. */
  static boolean isInstruction(Command command) {
    return command instanceof Instruct
        || command instanceof Cancel
        || command instanceof Elect
        || command instanceof FundTrust
        || command instanceof RequestRsp
        || command instanceof DeliverCollateral
        || command instanceof ReleaseCollateral
        || command instanceof ReuseCollateral
        || (command instanceof Modify modify
            && !modify.changes().stream().allMatch(Valuation::onlyHolds));
  }

  static boolean onlyHolds(Modify.Change change) {
    return Boolean.TRUE.equals(change.held())
        && change.partial() == null
        && change.priority() == null
        && change.linked().isEmpty()
        && change.unlinked().isEmpty();
  }

  private Optional<BigDecimal> of(Command command) {
    if (command instanceof Instruct instruct) {
      return of(instruct.terms());
    }
    if (command instanceof Cancel cancel) {
      return ofTarget(cancel.target(), cancel.folio());
    }
    if (command instanceof Modify modify) {
      return modify.changes().stream()
          .filter(change -> !onlyHolds(change))
          .map(change -> ofTarget(change.target(), change.folio()))
          .reduce(NOTHING, Valuation::sum);
    }
    if (command instanceof FundTrust funding) {
      return inPesos(funding.amount().abs());
    }
    if (command instanceof RequestRsp request) {
      return ofCollateral(request.isin(), request.titles(), null);
    }
    if (command instanceof Elect election) {
      return of(election);
    }
    if (command instanceof DeliverCollateral move) {
      return ofCollateral(move.isin(), move.titles(), move.cash());
    }
    if (command instanceof ReleaseCollateral move) {
      return ofCollateral(move.isin(), move.titles(), move.cash());
    }
    return command instanceof ReuseCollateral move
        ? ofCollateral(move.isin(), move.titles(), null)
        : NOTHING;
  }

  /**
   * A sale counts at the larger of its amount and its titles' worth, because a token amount would
   * otherwise make it a free delivery that nobody checks.
   */
  private Optional<BigDecimal> of(Terms terms) {
    Money amount = terms.amount();
    if (amount == null) {
      return atPrice(terms.security(), terms.quantity(), false);
    }
    return terms.movement() == Movement.RECEIVE
        ? inPesos(amount)
        : inPesos(amount)
            .flatMap(pesos -> atPrice(terms.security(), terms.quantity(), true).map(pesos::max));
  }

  /** An election of all that is held, or of titles to be received, has no known worth. */
  private Optional<BigDecimal> of(Elect election) {
    Quantity quantity = election.quantity();
    return quantity == null || election.inNewTitles()
        ? Optional.empty()
        : lookups
            .securityOfEvent(election.event())
            .flatMap(isin -> atPrice(SecurityId.of(isin), quantity, false));
  }

  private Optional<BigDecimal> ofTarget(String reference, @Nullable Folio folio) {
    Optional<Instruction> target = lookups.target(reference, folio);
    if (target.isPresent()) {
      return of(target.get().terms());
    }
    return folio == null && instructedHere.contains(reference) ? NOTHING : Optional.empty();
  }

  private Optional<BigDecimal> ofCollateral(
      @Nullable Isin isin, @Nullable Long titles, @Nullable Money cash) {
    Optional<BigDecimal> ofCash = cash == null ? NOTHING : inPesos(cash.abs());
    if (isin == null) {
      return cash == null ? Optional.empty() : ofCash;
    }
    return titles == null || titles < 0
        ? Optional.empty()
        : sum(ofCash, atPrice(SecurityId.of(isin), Quantity.units(titles), false));
  }

  private Optional<BigDecimal> atPrice(SecurityId id, Quantity quantity, boolean orFaceValue) {
    return lookups
        .security(id)
        .flatMap(
            security -> {
              BigDecimal titles = titles(security, quantity);
              Optional<ReferencePrice> price = lookups.latestPrice(security);
              if (price.isPresent()) {
                return lookups.convert(
                    titles.multiply(price.get().price()), security.priceCurrency(), Money.MXN);
              }
              return orFaceValue
                  ? lookups.convert(
                      titles.multiply(security.faceValue()), security.currency(), Money.MXN)
                  : Optional.empty();
            });
  }

  static BigDecimal titles(Security security, Quantity quantity) {
    return quantity.kind() == Quantity.Kind.UNITS
        ? quantity.value()
        : quantity.value().divide(security.faceValue(), MathContext.DECIMAL128);
  }

  private Optional<BigDecimal> inPesos(Money amount) {
    return lookups.convert(amount.amount(), amount.currency(), Money.MXN);
  }

  private static Optional<BigDecimal> sum(Optional<BigDecimal> one, Optional<BigDecimal> other) {
    return one.flatMap(first -> other.map(first::add));
  }
}
