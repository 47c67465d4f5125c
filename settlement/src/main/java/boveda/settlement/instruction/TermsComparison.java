package boveda.settlement.instruction;

import static java.util.Objects.requireNonNull;

import boveda.settlement.market.Market;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a request or a release contradicts the instruction that it names. */
final class TermsComparison {
  private final Market market;
  private final Instruction target;
  private final Terms terms;
  private final List<Reason> reasons = new ArrayList<>();

  private TermsComparison(Market market, Instruction target) {
    this.market = market;
    this.target = target;
    terms = target.terms();
  }

  /** A reason for each difference in what is stated. What is left out does not count. */
  static List<Reason> ofStated(Market market, Instruction target, StatedTerms stated) {
    TermsComparison comparison = new TermsComparison(market, target);
    comparison.trade(stated);
    comparison.statedAgent(stated.agent());
    comparison.statedMatching(stated.matching());
    return comparison.reasons;
  }

  /** A reason for each difference in anything but the reference and the conditions. */
  static List<Reason> ofAll(Market market, Instruction target, Terms given) {
    TermsComparison comparison = new TermsComparison(market, target);
    comparison.trade(StatedTerms.of(given));
    comparison.rest(given);
    return comparison.reasons;
  }

  /** Whether these terms would book again what is open or has settled. */
  static boolean repeats(Market market, Instruction target, Terms given) {
    return (target.isOpen() || target.progress().settledTitles() > 0)
        && ofAll(market, target, given).isEmpty();
  }

  /** The same as for a cancellation, but the quantity of a release may be a part's. */
  static List<Reason> ofModification(Market market, Instruction target, Modify.Change change) {
    Stream<Reason> reasons =
        change.stated().stream()
            .flatMap(stated -> ofStated(market, target, stated).stream())
            .distinct();
    if (change.released() != null) {
      reasons = reasons.filter(reason -> !reason.is(Code.DQUA));
    }
    String part = "; only a release can be for a part, and it gives one quantity";
    return reasons
        .map(reason -> reason.is(Code.DQUA) ? Code.DQUA.because(reason.text() + part) : reason)
        .toList();
  }

  static boolean isWhole(Market market, Instruction target, Quantity quantity) {
    return new TermsComparison(market, target).isTargets(quantity);
  }

  private void trade(StatedTerms stated) {
    ifStated(Code.NARR, "direction", stated.movement(), terms.movement());
    ifStated(Code.NARR, "payment", stated.payment(), terms.payment());
    ifStated(Code.SAFE, "account", stated.account(), terms.account());
    SecurityId security = stated.security();
    if (security != null && !isTargets(security)) {
      differs(Code.DSEC, "security", security, terms.security());
    }
    Quantity quantity = stated.quantity();
    if (quantity != null && !isTargets(quantity)) {
      differs(Code.DQUA, "quantity", quantity, terms.quantity());
    }
    ifStated(Code.DMON, "amount", stated.amount(), terms.amount());
    ifStated(Code.DDAT, "settlement date", stated.settlementDate(), terms.settlementDate());
    ifStated(Code.DTRD, "trade date", stated.tradeDate(), terms.tradeDate());
    Bic place = stated.place();
    if (place != null && !place.sameInstitution(terms.chain().place())) {
      differs(Code.DEPT, "place of settlement", place, terms.chain().place());
    }
  }

  /**
   * An agent that is named in another form, such as by code for a BIC abroad, cannot be compared.
   */
  private void statedAgent(@Nullable SettlementParty stated) {
    if (stated == null) {
      return;
    }
    SettlementParty agent = terms.chain().agent();
    if (!isSame(stated, agent).orElse(true)) {
      differs(Code.ICAG, "counterparty", stated, agent);
    } else if (agent.account() != null) {
      ifStated(Code.SAFE, "counterparty's account", stated.account(), agent.account());
    }
  }

  private void statedMatching(MatchingFields stated) {
    MatchingFields own = terms.matching();
    ifStated(Code.DCMX, "cum or ex", stated.cumEx(), own.cumEx());
    if (stated.optOut()) {
      compare(Code.DMCT, "opt-out of claims", true, own.optOut());
    }
    ifStated(Code.IIND, "common reference", stated.commonReference(), own.commonReference());
    ifStated(Code.IIND, "UTI", stated.uti(), own.uti());
  }

  private void rest(Terms given) {
    if (given.tradeDate() == null) {
      compare(Code.DTRD, "trade date", null, terms.tradeDate());
    }
    SettlementParty agent = given.chain().agent();
    if (!isSame(agent, terms.chain().agent()).orElse(false)) {
      differs(Code.ICAG, "counterparty", agent, terms.chain().agent());
    }
    compare(Code.SAFE, "counterparty's account", agent.account(), terms.chain().agent().account());
    compare(Code.SETR, "type", given.transactionType(), terms.transactionType());
    compare(Code.NARR, "repo", inWords(given.repo()), inWords(terms.repo()));
    MatchingFields own = terms.matching();
    compare(Code.DCMX, "cum or ex", given.matching().cumEx(), own.cumEx());
    compare(Code.DMCT, "opt-out of claims", given.matching().optOut(), own.optOut());
    compare(
        Code.IIND, "common reference", given.matching().commonReference(), own.commonReference());
    compare(Code.IIND, "UTI", given.matching().uti(), own.uti());
    compare(
        Code.NARR,
        "counterparty's chain",
        withAccounts(given.theirParties()),
        withAccounts(terms.theirParties()));
    compare(
        Code.NARR,
        "own chain",
        withAccounts(given.carried().ownParties()),
        withAccounts(terms.carried().ownParties()));
    compare(
        Code.NARR,
        "codes",
        sorted(given.carried().indicators()),
        sorted(terms.carried().indicators()));
    // The custodian takes no amendment, so it would never see another text.
    if (target.route() == Route.CROSS_BORDER) {
      ifStated(Code.NARR, "narrative", given.narrative(), terms.narrative());
    }
  }

  private boolean isTargets(SecurityId security) {
    Isin isin = security.isin();
    return isin != null
        ? isin.equals(target.isin())
        : market
            .security(requireNonNull(security.ticker()))
            .filter(known -> known.isin().equals(target.isin()))
            .isPresent();
  }

  private boolean isTargets(Quantity quantity) {
    return quantity.equals(terms.quantity())
        || market
            .security(target.isin())
            .flatMap(security -> security.titles(quantity))
            .filter(titles -> titles.equals(BigInteger.valueOf(target.progress().titles())))
            .isPresent();
  }

  /** Empty if the two are not named in the same form. */
  private Optional<Boolean> isSame(SettlementParty one, SettlementParty other) {
    List<Function<SettlementParty, @Nullable Object>> forms =
        List.of(this::codeOf, SettlementParty::bic, SettlementParty::name);
    for (Function<SettlementParty, @Nullable Object> form : forms) {
      Object first = form.apply(one);
      Object second = form.apply(other);
      if (first != null && second != null) {
        return Optional.of(first.equals(second));
      }
    }
    return Optional.empty();
  }

  /** A member's BIC stands for its number. */
  private @Nullable String codeOf(SettlementParty party) {
    if (party.code() != null) {
      return party.scheme() + "/" + party.code();
    }
    return target.route() == Route.CROSS_BORDER || party.bic() == null
        ? null
        : market
            .member(party.bic())
            .map(member -> SettlementParty.MEMBER_SCHEME + "/" + member.id())
            .orElse(null);
  }

  private @Nullable String inWords(@Nullable RepoTerms repo) {
    if (repo == null) {
      return null;
    }
    String referenceRate = terms.repo() == null ? null : terms.repo().referenceRate();
    RepoTerms completed = referenceRate == null ? repo : repo.completed(referenceRate);
    return completed.rateInWords() + " until " + repo.maturity();
  }

  private static List<String> withAccounts(List<SettlementParty> parties) {
    return parties.stream()
        .map(party -> party + (party.account() == null ? "" : " account " + party.account()))
        .toList();
  }

  private static List<String> sorted(List<Indicator> indicators) {
    return indicators.stream().map(Indicator::toString).sorted().toList();
  }

  private void ifStated(Code code, String field, @Nullable Object stated, @Nullable Object own) {
    if (stated != null) {
      compare(code, field, stated, own);
    }
  }

  private void compare(Code code, String field, @Nullable Object given, @Nullable Object own) {
    if (!Objects.equals(given, own)) {
      differs(code, field, given, own);
    }
  }

  private void differs(Code code, String field, @Nullable Object given, @Nullable Object own) {
    reasons.add(
        code.because(
            field
                + ": this says "
                + shown(given)
                + ", but "
                + terms.reference()
                + " says "
                + shown(own)));
  }

  private static String shown(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.isEmpty()
          ? "none"
          : list.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value instanceof Enum<?> constant ? Words.of(constant) : Objects.toString(value, "none");
  }
}
