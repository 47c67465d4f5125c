package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FLAG;
import static boveda.adapters.views.Column.Kind.FOLIO;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;
import static boveda.adapters.views.subjects.Expressions.memberOf;

import boveda.adapters.views.Subject;

/** Intraday repos with Banco de México, their limits and the earmarked accounts. */
public final class IntradayRepos {
  private static final String USED =
      "(SELECT COALESCE(SUM(r.owed), 0) FROM rsp r WHERE r.open = 1 AND l.member IN ("
          + memberOf("r.account")
          + ", r.sponsor))";

  public static final Subject REPOS =
      Subject.from("rsp")
          .ownedByMember(memberOf("account"))
          .keyedBy("folio")
          .column(FOLIO, "folio", "folio")
          .columns(CODE, "reference", "account", "isin", "sponsor")
          .columns(FLAG, "automatic")
          .columns(TIME, "at")
          .columns(NUMBER, "titles", "price", "haircut", "held")
          .storedPesos("borrowed", "owed")
          .column(
              WORD,
              "status",
              "CASE WHEN open = 0 THEN 'closed' WHEN overdue = 1 THEN 'overdue' ELSE 'open' END");

  /** A sponsor sees its brokers' limits too, and its own use includes theirs. */
  public static final Subject LIMITS =
      Subject.from("rsp_limit l")
          .ownedBy("l.member", "l.sponsor")
          .keyedBy("l.member")
          .columns(CODE, "member", "sponsor")
          .pesos("amount", "centavos")
          .pesos("used", USED);

  public static final Subject EARMARKS =
      Subject.from("rsp_earmark")
          .ownedBy(memberOf("account"))
          .keyedBy("account")
          .columns(CODE, "account");

  private IntradayRepos() {}
}
