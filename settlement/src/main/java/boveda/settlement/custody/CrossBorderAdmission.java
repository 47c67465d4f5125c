package boveda.settlement.custody;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Refusal;
import boveda.settlement.instruction.Terms;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.ledger.Pocket;
import boveda.settlement.market.Account;
import boveda.settlement.market.Market;
import boveda.settlement.market.Security;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Movement;
import boveda.settlement.settings.Settings;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;

/** Judges an instruction that is to settle abroad. */
final class CrossBorderAdmission {
  private final Settings settings;
  private final Market market;
  private final OperatingDay day;
  private final Ledger ledger;

  record Admitted(Terms terms, Account account, long titles) {}

  CrossBorderAdmission(Settings settings, Market market, OperatingDay day, Ledger ledger) {
    this.settings = settings;
    this.market = market;
    this.day = day;
    this.ledger = ledger;
  }

  Admitted admit(MemberId sender, Terms terms) {
    TermsCheck check = new TermsCheck(market, terms);
    Optional<Account> account = check.ownAccount(sender);
    Optional<Security> security = check.security();
    if (security.isEmpty() && terms.security().isin() != null) {
      check.fault(
          Code.DSEC, terms.security() + " is not registered as eligible for the Euroclear link");
    } else if (security.filter(known -> known.vault() == Security.Vault.LOCAL).isPresent()) {
      check.fault(
          Code.DEPT,
          terms.security()
              + " is kept in the local vault, and cannot settle at "
              + terms.chain().place());
    }
    long titles = check.titles(security);
    check.amount();
    checkDates(terms, check);
    Refusal.forAny(check.reasons());
    Admitted admitted = new Admitted(check.resolved(security), account.orElseThrow(), titles);
    long held = ledger.balance(Pocket.of(admitted.account().id(), security.orElseThrow().isin()));
    if (terms.movement() == Movement.DELIVER && held < titles) {
      throw new Refusal(
          Code.DQUA,
          "account "
              + terms.account()
              + " holds "
              + held
              + " titles, fewer than "
              + titles
              + "; short sales abroad are not allowed");
    }
    return admitted;
  }

  private void checkDates(Terms terms, TermsCheck check) {
    LocalDate date = terms.settlementDate();
    LocalTime cutOff = cutOff(terms.chain().place());
    if (!EuroclearCalendar.isBusinessDay(date)) {
      check.fault(Code.DDAT, "the settlement date " + date + " is not a business day at Euroclear");
    } else if (date.equals(day.date()) && day.isPast(cutOff)) {
      check.fault(
          Code.LATE,
          "today's instructions for " + terms.chain().place() + " are taken until " + cutOff);
    } else {
      check.tradeDate();
    }
  }

  private LocalTime cutOff(Bic place) {
    boolean summer = EuroclearCalendar.isSummer(day.date());
    if (place.sameInstitution(settings.get(CustodyRules.BIC))) {
      return settings.get(summer ? CustodyRules.INTERNAL_SUMMER : CustodyRules.INTERNAL_WINTER);
    }
    return settings.get(summer ? CustodyRules.BRIDGE_SUMMER : CustodyRules.BRIDGE_WINTER);
  }
}
