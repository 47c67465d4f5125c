package boveda.messages.mt.write;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.desk.Letter;
import boveda.settlement.model.Money;
import boveda.settlement.query.CashReport;
import boveda.settlement.records.Clock;
import boveda.settlement.statement.CashStatement;
import boveda.settlement.statement.Page;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Currency;
import java.util.Locale;

/** MT940, MT941, MT942 and MT950: one page of a member's cash. */
public final class CashStatements {
  /** The floor limit that no entry reaches, for a direction that is left out. */
  private static final BigDecimal NO_ENTRIES = new BigDecimal("99999999999999");

  private CashStatements() {}

  /** An MT950 has no field 21, so block 3 quotes its request. */
  public static FinBuilder statement(Letter letter, CashStatement statement) {
    FinBuilder fin =
        new FinBuilder("950")
            .userReference(statement.page().request())
            .field("20", letter.reference());
    return withBalances(fin, statement);
  }

  public static FinBuilder report(Letter letter, CashReport report) {
    CashStatement statement = report.statement();
    Page page = statement.page();
    return switch (report.type()) {
      case CASH_BALANCE -> {
        FinBuilder fin =
            answer("941", letter, page)
                .field("25", FinValues.account(page.account()))
                .field("28", page.statement() + "/1");
        time(fin, letter).field("60F", balance(page.from(), statement.opening()));
        yield turnover(fin, report).field("62F", balance(page.date(), statement.closing()));
      }
      case INTERIM_CASH -> {
        FinBuilder fin =
            entries(
                time(floors(numbered(answer("942", letter, page), page), report), letter),
                statement);
        yield page.last() ? turnover(fin, report) : fin;
      }
      default -> withBalances(answer("940", letter, page), statement);
    };
  }

  private static FinBuilder answer(String type, Letter letter, Page page) {
    FinBuilder fin = new FinBuilder(type).field("20", letter.reference());
    String request = page.request();
    return request == null ? fin : fin.field("21", FinValues.reference(request));
  }

  private static FinBuilder numbered(FinBuilder fin, Page page) {
    return fin.field("25", FinValues.account(page.account()))
        .field("28C", page.statement() + "/" + page.number());
  }

  private static FinBuilder withBalances(FinBuilder fin, CashStatement statement) {
    Page page = statement.page();
    numbered(fin, page)
        .field(
            page.number() == 1 ? "60F" : "60M",
            balance(page.number() == 1 ? page.from() : page.date(), statement.opening()));
    return entries(fin, statement)
        .field(page.last() ? "62F" : "62M", balance(page.date(), statement.closing()));
  }

  private static FinBuilder entries(FinBuilder fin, CashStatement statement) {
    for (CashStatement.Line line : statement.lines()) {
      String amount = debitOrCredit(line.amount()) + FinValues.number(line.amount().abs().amount());
      String kind = line.trade() ? "NSEC" : "NTRF";
      fin.field(
          "61",
          FinValues.shortDate(line.dateOn(statement.page()))
              + amount
              + kind
              + FinValues.reference(line.reference())
              + "//"
              + line.folio());
    }
    return fin;
  }

  private static FinBuilder floors(FinBuilder fin, CashReport report) {
    Currency currency = report.statement().opening().currency();
    String debit = FinValues.number(requireNonNullElse(report.entries().debitFloor(), NO_ENTRIES));
    String credit =
        FinValues.number(requireNonNullElse(report.entries().creditFloor(), NO_ENTRIES));
    return debit.equals(credit)
        ? fin.field("34F", currency + debit)
        : fin.field("34F", currency + "D" + debit).field("34F", currency + "C" + credit);
  }

  private static FinBuilder time(FinBuilder fin, Letter letter) {
    return fin.field(
        "13D",
        DateTimeFormatter.ofPattern("uuMMddHHmmxx", Locale.ROOT)
            .format(letter.at().atZone(Clock.ZONE)));
  }

  private static FinBuilder turnover(FinBuilder fin, CashReport report) {
    Currency currency = report.statement().opening().currency();
    return turnover(
        turnover(fin, "90D", report.debits(), currency), "90C", report.credits(), currency);
  }

  /** The field is optional, so one that is too small for its figures is left out. */
  private static FinBuilder turnover(
      FinBuilder fin, String tag, CashReport.Turnover turnover, Currency currency) {
    return turnover.count() > 99_999 || !FinValues.fits(turnover.sum())
        ? fin
        : fin.field(
            tag, turnover.count() + currency.getCurrencyCode() + FinValues.number(turnover.sum()));
  }

  private static String balance(LocalDate day, Money balance) {
    return debitOrCredit(balance) + FinValues.shortDate(day) + FinValues.money(balance.abs());
  }

  private static String debitOrCredit(Money amount) {
    return amount.minor() < 0 ? "D" : "C";
  }
}
