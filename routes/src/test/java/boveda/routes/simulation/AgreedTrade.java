package boveda.routes.simulation;

import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.CumEx;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.MatchingFields;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.Security;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Quantity;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A domestic trade as two members agreed it, from which each writes its instruction. */
record AgreedTrade(
    AccountId seller,
    AccountId buyer,
    Security security,
    long titles,
    @Nullable Money amount,
    LocalDate traded,
    LocalDate settles,
    @Nullable RepoTerms repo) {

  AgreedTrade against(@Nullable Money other) {
    return new AgreedTrade(seller, buyer, security, titles, other, traded, settles, repo);
  }

  /** Sends one side's instruction, with conditions of its own, and returns its terms. */
  Terms send(ActorScheduler scheduler, Movement side) {
    Terms terms = terms(scheduler, side);
    scheduler.send(AccountId.of(terms.account()), new Instruct(terms));
    return terms;
  }

  Terms terms(ActorScheduler scheduler, Movement side) {
    SeededRandom random = scheduler.random();
    AccountId own = side == Movement.DELIVER ? seller : buyer;
    AccountId other = side == Movement.DELIVER ? buyer : seller;
    SettlementParty agent =
        random.chance(70)
            ? SettlementParty.of(SimulatedMarket.bic(other.member()), other.value())
            : SettlementParty.coded(
                SettlementParty.MEMBER_SCHEME, other.member().value(), other.value());
    boolean byFace = security.equals(SimulatedMarket.BOND) && random.chance(30);
    return Terms.builder()
        .reference(scheduler.reference())
        .movement(side)
        .account(own.value())
        .transactionType(repo == null ? "TRAD" : RepoTerms.typeFor(side))
        .security(SecurityId.of(security.isin()))
        .quantity(
            byFace
                ? new Quantity(Quantity.Kind.FACE_AMOUNT, BigDecimal.valueOf(titles * 10))
                : Quantity.units(titles))
        .amount(amount)
        .tradeDate(traded)
        .settlementDate(settles)
        .chain(new Chain(SimulatedMarket.DEPOSITORY, agent, null))
        .conditions(conditions(random))
        .repo(repo)
        .matching(matching(random))
        .build();
  }

  /** Both sides mostly agree on what the trade has, and each gives a reference only at times. */
  private MatchingFields matching(SeededRandom random) {
    long kind = random.chance(3) ? random.between(0, 11) : titles % 12;
    return new MatchingFields(
        kind == 0 ? CumEx.CUM : kind == 1 ? CumEx.EX : null,
        kind == 1 || kind == 2,
        random.maybe(30, "TRADE" + titles + (random.chance(15) ? "B" : "A")),
        random.maybe(30, "BOVEDASIMULATED00001" + titles + (random.chance(15) ? "B" : "A")));
  }

  static Conditions conditions(SeededRandom random) {
    return new Conditions(
        random.chance(7),
        random.maybe(25, random.chance(50)),
        random.chance(20) ? random.between(1, 9) : 4);
  }
}
