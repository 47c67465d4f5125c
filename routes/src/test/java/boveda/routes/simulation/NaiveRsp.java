package boveda.routes.simulation;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.cash.CashAdvice;
import boveda.settlement.day.DayState;
import boveda.settlement.desk.Letter;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.PriceVector;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.repo.terms.PutHaircut;
import boveda.settlement.repo.terms.PutSecurityProfile;
import boveda.settlement.rsp.PutRspEarmark;
import boveda.settlement.rsp.PutRspLimit;
import boveda.settlement.rsp.RequestRsp;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds intraday repos to their law, by what the parties sent and were told: what is lent, to whom,
 * and that it is repaid or reported before any peso is swept.
 */
final class NaiveRsp {
  private static final class Debt {
    private final MemberId member;
    private final @Nullable MemberId sponsor;
    private long owed;

    Debt(MemberId member, @Nullable MemberId sponsor, long owed) {
      this.member = member;
      this.sponsor = sponsor;
      this.owed = owed;
    }
  }

  private final Coverage coverage;
  private final NaiveSuspensions suspensions = new NaiveSuspensions();
  private final Map<MemberId, PutRspLimit> limits = new HashMap<>();
  private final Map<Isin, PriceVector.Quote> prices = new HashMap<>();
  private final TreeMap<Long, BigDecimal> haircuts = new TreeMap<>();
  private final Map<Isin, LocalDate> maturities = new HashMap<>();
  private final Set<String> earmarked = new HashSet<>();
  private final Map<String, Debt> debts = new HashMap<>();
  private final Set<String> reportedToday = new HashSet<>();
  private boolean dayIsOpen;

  NaiveRsp(Coverage coverage) {
    this.coverage = coverage;
  }

  /** Whether it is a leg with Banco de México, which has no instruction and changes no owner. */
  static boolean isLeg(Terms terms) {
    return Set.of("AUTO", "CNCB").contains(terms.transactionType());
  }

  void observe(EngineCall call) {
    follow(call);
    for (Letter letter : call.letters()) {
      if (letter.notice() instanceof Confirmation leg && isLeg(leg.terms())) {
        if (leg.terms().movement() == Movement.DELIVER) {
          lend(call, letter.recipient().member(), leg);
        } else {
          repay(call, leg.folio().toString(), leg.settled().amount().minor());
        }
      } else if (letter.notice() instanceof CashAdvice advice) {
        advised(call, letter.recipient().member(), advice);
      } else if (letter.recipient().equals(Party.BANXICO)) {
        ToldRow.of(letter).forEach(row -> reported(call, row));
      }
    }
    boolean wasOpen = dayIsOpen;
    call.wrote(DayState.class).forEach(day -> dayIsOpen = day.phase() == DayState.Phase.OPEN);
    if (wasOpen && !dayIsOpen) {
      call.require(
          reportedToday.containsAll(debts.keySet()),
          "what outlives the close is reported",
          debts.keySet());
      reportedToday.clear();
    }
  }

  private void follow(EngineCall call) {
    suspensions.observe(call);
    call.accepted(PutRspLimit.class).ifPresent(limit -> limits.put(limit.member(), limit));
    call.accepted(PutSecurityProfile.class)
        .ifPresent(profile -> maturities.put(profile.isin(), profile.maturity()));
    call.accepted(PutHaircut.class)
        .filter(row -> row.tv().equals("BI"))
        .ifPresent(
            row ->
                haircuts.put(
                    row.maxDays() == null ? Long.MAX_VALUE : row.maxDays(), row.percent()));
    call.accepted(PriceVector.class).stream()
        .flatMap(vector -> vector.quotes().stream())
        .forEach(
            quote ->
                prices.merge(
                    quote.isin(),
                    quote,
                    (old, next) -> next.date().isBefore(old.date()) ? old : next));
    call.accepted(PutRspEarmark.class)
        .ifPresent(
            mark -> {
              earmarked.remove(mark.account().value());
              if (mark.earmarked()) {
                earmarked.add(mark.account().value());
              }
            });
  }

  private void lend(EngineCall call, MemberId member, Confirmation leg) {
    Isin isin = leg.terms().security().isin();
    long titles = leg.settled().quantity().value().longValueExact();
    long cash = leg.settled().amount().minor();
    call.require(
        !suspensions.stopsMember(member)
            && !suspensions.stopsCash(member, member)
            && !suspensions.stopsTitles(isin),
        "nothing is lent while suspended",
        leg);
    if (call.accepted(RequestRsp.class).isPresent()) {
      call.require(
          cash == secured(call, isin, titles),
          "cash is titles x latest price x (1 - haircut)",
          leg);
    } else {
      coverage.count("automatic rsp");
      call.require(
          earmarked.contains(leg.terms().account()),
          "a cycle borrows only on an earmarked account",
          leg);
      call.require(
          secured(call, isin, titles - 1) <= cash && cash <= secured(call, isin, titles),
          "a cycle takes the fewest titles",
          leg);
      call.require(
          cash <= netPurchases(call, member),
          "a cycle borrows only for purchases that settle",
          leg);
    }
    MemberId sponsor = limits.get(member).sponsor();
    debts.put(leg.folio().toString(), new Debt(member, sponsor, cash));
    Stream.of(member, sponsor)
        .filter(Objects::nonNull)
        .forEach(
            one ->
                call.require(
                    used(one) <= limits.get(one).amount().minor(),
                    "a loan is within the limits",
                    leg,
                    one));
  }

  private void repay(EngineCall call, String folio, long cash) {
    Debt debt = debts.get(folio);
    call.require(debt != null && cash <= debt.owed, "no more is repaid than is owed", folio);
    debt.owed -= cash;
    debts.values().removeIf(one -> one.owed == 0);
  }

  private void advised(EngineCall call, MemberId member, CashAdvice advice) {
    if (debts.containsKey(advice.folio().toString())) {
      repay(call, advice.folio().toString(), -advice.amount().minor());
    } else if (advice.narrative().equals("Saldo al cierre")) {
      call.require(
          debts.values().stream()
              .noneMatch(
                  debt -> debt.member.equals(member) && debt.owed <= -advice.amount().minor()),
          "no pesos are swept that would repay a repo",
          advice);
    }
  }

  /** Only an exchange changes a debt without a payment. Every row must show what the model has. */
  private void reported(EngineCall call, ToldRow row) {
    boolean overdue = row.report().name().equals("rsp-overdue");
    if (!overdue && !row.report().name().equals("rsp")) {
      return;
    }
    String folio = row.get("rsp");
    if (overdue) {
      coverage.count("overdue rsp");
      reportedToday.add(folio);
    } else if (row.is("change", "debt-moved")) {
      repay(call, folio, centavos(row.get("amount")));
    } else if (row.is("change", "titles-added") && !debts.containsKey(folio)) {
      MemberId sponsor = row.is("sponsor", "") ? null : MemberId.of(row.get("sponsor"));
      debts.put(
          folio, new Debt(MemberId.of(row.get("member")), sponsor, centavos(row.get("amount"))));
    }
    call.require(
        centavos(row.get("owed")) == (debts.containsKey(folio) ? debts.get(folio).owed : 0),
        "Banco de Mexico is told what is owed",
        row.cells());
  }

  private long secured(EngineCall call, Isin isin, long titles) {
    LocalDate maturity = maturities.get(isin);
    long days =
        maturity == null
            ? Long.MAX_VALUE
            : maturity.toEpochDay() - call.at().toLocalDate().toEpochDay();
    BigDecimal haircut =
        requireNonNullElse(haircuts.ceilingEntry(days), haircuts.lastEntry()).getValue();
    return prices
        .get(isin)
        .price()
        .multiply(BigDecimal.valueOf(titles))
        .multiply(BigDecimal.valueOf(100).subtract(haircut))
        .setScale(0, RoundingMode.HALF_UP)
        .longValueExact();
  }

  private long used(MemberId member) {
    return debts.values().stream()
        .filter(debt -> member.equals(debt.member) || member.equals(debt.sponsor))
        .mapToLong(debt -> debt.owed)
        .sum();
  }

  private static long netPurchases(EngineCall call, MemberId member) {
    return call.notices(Confirmation.class).stream()
        .filter(
            one ->
                !isLeg(one.terms())
                    && one.terms().account().startsWith(member.value())
                    && one.settled().amount() != null)
        .mapToLong(
            one ->
                one.settled().amount().minor()
                    * (one.terms().movement() == Movement.RECEIVE ? 1 : -1))
        .sum();
  }

  private static long centavos(String pesos) {
    return Money.pesos(pesos).minor();
  }
}
