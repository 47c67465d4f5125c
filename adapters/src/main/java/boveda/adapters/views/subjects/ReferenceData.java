package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FLAG;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.TEXT;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;
import static boveda.adapters.views.subjects.Expressions.memberOf;
import static boveda.adapters.views.subjects.Expressions.ticker;

import boveda.adapters.views.Subject;
import boveda.settlement.market.Haircut;

/** Members, accounts, securities, the calendar, prices and rates. */
public final class ReferenceData {
  public static final Subject MEMBERS =
      Subject.from("member")
          .shared()
          .keyedBy("id")
          .columns(CODE, "id", "bic", "clabe", "bank_key", "bank_clabe")
          .columns(TEXT, "name")
          .column(CODE, "protocol", "UPPER(protocol)")
          .column(WORD, "fin_header", "COALESCE(fin_header, 'input')")
          .operatorOnly("protocol", "clabe", "bank_key", "bank_clabe", "fin_header");

  public static final Subject SUSPENDED_MEMBERS =
      Subject.from("member_suspension x JOIN member m ON m.id = x.member")
          .shared()
          .keyedBy("x.member")
          .column(CODE, "member", "x.member")
          .columns(TEXT, "name", "reason")
          .columns(TIME, "since")
          .operatorOnly("reason");

  public static final Subject ACCOUNTS =
      Subject.from("account")
          .ownedBy(memberOf("id"))
          .keyedBy("id")
          .column(CODE, "account", "id")
          .columns(WORD, "kind");

  public static final Subject SECURITIES =
      Subject.from("security s")
          .shared()
          .keyedBy("isin")
          .columns(CODE, "isin", "tv", "emisora", "serie", "cupon", "currency")
          .column(TEXT, "ticker", ticker("s.isin"))
          .columns(WORD, "vault", "penalty_class")
          .columns(NUMBER, "face_value", "issued_quantity");

  public static final Subject SECURITY_PROFILES =
      Subject.from("security_profile")
          .keyedBy("isin")
          .columns(CODE, "isin", "rating")
          .columns(TIME, "maturity");

  public static final Subject AGENTS =
      Subject.from("paying_agent")
          .keyedBy("isin")
          .columns(CODE, "isin", "member")
          .columns(FLAG, "issuer");

  public static final Subject TAX_STATUSES =
      Subject.from("tax_status")
          .keyedBy("member")
          .columns(CODE, "member", "country")
          .columns(NUMBER, "interest_percent", "dividend_percent")
          .columns(TIME, "valid_until");

  public static final Subject CALENDAR =
      Subject.from("calendar_day")
          .shared()
          .keyedBy("date")
          .columns(TIME, "date")
          .columns(FLAG, "business")
          .column(WORD, "kind", "CASE business WHEN 1 THEN 'business' ELSE 'holiday' END");

  public static final Subject PRICES =
      Subject.from("price")
          .keyedBy("isin", "date", "vendor")
          .columns(CODE, "isin", "vendor", "currency")
          .columns(TIME, "date")
          .columns(NUMBER, "price");

  public static final Subject HAIRCUTS =
      Subject.from("haircut")
          .shared()
          .keyedBy("tv", "max_days")
          .columns(CODE, "tv")
          .column(NUMBER, "max_days", "NULLIF(max_days, " + Haircut.ANY_TERM + ")")
          .columns(NUMBER, "percent");

  /** Overnight rates, exchange rates and the fixings of repos' reference rates. */
  public static final Subject RATES =
      Subject.from(
"""
(SELECT 'overnight' AS kind, currency AS name, date, percent AS figure FROM overnight_rate
UNION ALL SELECT 'exchange-rate', currency, date, per_euro FROM exchange_rate
UNION ALL SELECT 'fixing', name, date, percent FROM fixing) r""")
          .shared()
          .keyedBy("date", "kind", "name")
          .columns(TIME, "date")
          .columns(WORD, "kind")
          .columns(CODE, "name")
          .columns(NUMBER, "figure");

  private ReferenceData() {}
}
