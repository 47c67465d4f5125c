package boveda.settlement.domestic;

import boveda.settlement.arithmetic.DailyRate;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.instruction.Terms;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.market.BusinessCalendar;
import boveda.settlement.model.Code;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import boveda.settlement.repo.RepoRules;
import boveda.settlement.settings.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** What the opening leg of a repo must satisfy beyond any other instruction. */
final class RepoCheck {
  private static final BigDecimal LARGEST_RATE = BigDecimal.valueOf(100);
  private static final int RATE_DECIMALS = 10;

  private final BusinessCalendar calendar;
  private final String usualReferenceRate;
  private final int longestTerm;
  private final int yearDays;

  RepoCheck(Settings settings, BusinessCalendar calendar) {
    this.calendar = calendar;
    usualReferenceRate = settings.get(RepoRules.REFERENCE_RATE);
    longestTerm = settings.get(RepoRules.LONGEST_TERM);
    yearDays = settings.get(RepoRules.YEAR_DAYS);
  }

  void check(Terms terms, TermsCheck check) {
    RepoTerms repo = terms.repo();
    String type = terms.transactionType();
    if (repo == null) {
      if (type.equals(RepoTerms.BORROWING) || type.equals(RepoTerms.LENDING)) {
        check.fault(
            Code.SETR,
            type
                + " is a repo, which needs its rate and maturity; send them in sequence REPO or in a sese.033");
      }
      return;
    }
    boolean delivers = terms.movement() == Movement.DELIVER;
    String expected = RepoTerms.typeFor(terms.movement());
    if (!type.equals(expected)) {
      check.fault(
          Code.SETR,
          "the side of a repo that "
              + (delivers ? "delivers" : "receives")
              + " the titles instructs "
              + expected
              + ", not "
              + type
              + "; the depository instructs the closing leg");
    }
    if (terms.payment() == Payment.FREE) {
      check.fault(Code.DMON, "a repo settles against payment, and needs its price");
    }
    checkMaturity(terms.settlementDate(), repo.maturity(), check);
    checkRate("rate", repo.rate(), check);
    checkRate("spread", repo.spread(), check);
    checkClosingAmount(terms, repo, check);
  }

  /**
   * A fixed rate gives the closing leg's amount, and a repo that could never close must not open.
   */
  private void checkClosingAmount(Terms terms, RepoTerms repo, TermsCheck check) {
    Money price = terms.amount();
    BigDecimal rate = repo.rate();
    long days = ChronoUnit.DAYS.between(terms.settlementDate(), repo.maturity());
    if (price == null
        || !price.isPositive()
        || rate == null
        || repo.floats()
        || days < 1
        || rate.abs().compareTo(LARGEST_RATE) >= 0) {
      return;
    }
    BigDecimal centavos = BigDecimal.valueOf(price.minor());
    BigDecimal closing =
        centavos.add(DailyRate.ofYearly(rate, yearDays).interest(centavos, days, 0));
    if (closing.signum() <= 0 || closing.compareTo(BigDecimal.valueOf(TermsCheck.LARGEST)) > 0) {
      check.fault(
          Code.DMON,
          "at this rate the closing leg would be for "
              + closing.movePointLeft(2).toPlainString()
              + ", which cannot be settled");
    }
  }

  /** The terms as they are matched and kept. */
  Terms completed(Terms terms) {
    RepoTerms repo = terms.repo();
    return repo == null ? terms : terms.with(repo.completed(usualReferenceRate));
  }

  private void checkMaturity(LocalDate start, LocalDate maturity, TermsCheck check) {
    if (!maturity.isAfter(start) || ChronoUnit.DAYS.between(start, maturity) > longestTerm) {
      check.fault(
          Code.DDAT,
          "the maturity "
              + maturity
              + " must be 1 to "
              + longestTerm
              + " days after the settlement date "
              + start);
    } else if (!calendar.isBusinessDay(maturity)) {
      check.fault(
          Code.DDAT,
          "the maturity "
              + maturity
              + " is not a business day; the next is "
              + calendar.onOrAfter(maturity));
    }
  }

  private static void checkRate(String name, @Nullable BigDecimal percent, TermsCheck check) {
    if (percent != null
        && (percent.abs().compareTo(LARGEST_RATE) >= 0 || percent.scale() > RATE_DECIMALS)) {
      check.fault(
          Code.NARR,
          "the "
              + name
              + " "
              + percent.toPlainString()
              + " must be a percentage between -100 and 100, with at most ten decimals");
    }
  }
}
