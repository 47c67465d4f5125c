package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.TEXT;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;
import static boveda.adapters.views.subjects.Expressions.memberOf;
import static boveda.adapters.views.subjects.Expressions.ticker;

import boveda.adapters.views.Subject;
import boveda.settlement.corporate.allocation.EntitlementFormulas;
import java.math.BigDecimal;

/** What each account holds, has pledged, and has instructed and not yet settled. */
public final class Positions {
  /** A delivery abroad is not pending here, because its titles are in a transit account already. */
  private static final String SOURCE =
      """
      (SELECT account, isin, CAST(SUM(titles) AS BIGINT) AS titles, CAST(SUM(pledged) AS BIGINT) AS pledged,
        SUM(incoming) AS incoming, SUM(outgoing) AS outgoing
      FROM (
        SELECT account, asset AS isin, amount AS titles, 0 AS pledged, 0 AS incoming, 0 AS outgoing
        FROM balance WHERE LENGTH(account) = 9 AND LENGTH(asset) = 12 AND SUBSTR(account, 1, 5) <isViewer>
        UNION ALL
        SELECT SUBSTR(account, 9, 9), asset, 0, amount, 0, 0
        FROM balance WHERE account LIKE 'pledged/%' AND LENGTH(asset) = 12
        UNION ALL
        SELECT SUBSTR(account, 5, 9), asset, 0, amount, 0, 0 FROM balance WHERE account LIKE 'rsp/%'
        UNION ALL
        SELECT CASE side WHEN 1 THEN account ELSE contra_account END, isin, 0, 0,
          CASE WHEN (movement = 'receive') = (side = 1) THEN open_titles ELSE 0 END,
          CASE WHEN (movement = 'deliver') = (side = 1) THEN open_titles ELSE 0 END
        FROM (SELECT account, CASE route WHEN 'own-transfer' THEN contra_account END AS contra_account,
            isin, movement, SUM(titles - settled_titles) AS open_titles
          FROM instruction
          WHERE member <isViewer> AND open = 1 AND isin IS NOT NULL
            AND (route <> 'cross-border' OR movement = 'receive')
          GROUP BY 1, 2, 3, 4) pending
        JOIN (SELECT 1 AS side UNION ALL SELECT 2) sides ON side = 1 OR contra_account IS NOT NULL) parts
      GROUP BY account, isin) b
      LEFT JOIN latest_price l ON l.isin = b.isin
      LEFT JOIN reference_price r ON r.isin = l.isin AND r.date = l.date""";

  private static final String OWNED = "b.titles + b.pledged";

  public static final Subject POSITIONS =
      Subject.from(SOURCE)
          .where(memberOf("b.account") + " IN (SELECT id FROM member)")
          .ownedBy(memberOf("b.account"))
          .keyedBy("b.account", "b.isin")
          .column(CODE, "account", "b.account")
          .column(
              WORD, "kind", "COALESCE((SELECT kind FROM account WHERE id = b.account), 'transit')")
          .column(TEXT, "security", ticker("b.isin"))
          .column(CODE, "isin", "b.isin")
          .column(WORD, "vault", "(SELECT vault FROM security WHERE isin = b.isin)")
          .column(NUMBER, "titles", "b.titles")
          .column(NUMBER, "pending_in", "NULLIF(b.incoming, 0)")
          .column(NUMBER, "pending_out", "NULLIF(b.outgoing, 0)")
          .column(NUMBER, "pledged", "NULLIF(b.pledged, 0)")
          .column(NUMBER, "price", "r.price")
          .column(TIME, "price_date", "r.date")
          .column(
              AMOUNT
                  .computed(
                      "value",
                      (row, index) ->
                          EntitlementFormulas.worth(
                                  row.getLong(index + 1), new BigDecimal(row.getString(index)))
                              .toPlainString(),
                      "r.price",
                      OWNED)
                  .sortedBy(AMOUNT.sortKey("r.price") + " * (" + OWNED + ")"))
          // Paper in UDIs is priced in pesos.
          .column(
              CODE,
              "currency",
              "(SELECT REPLACE(currency, 'MXV', 'MXN') FROM security WHERE isin = r.isin)");

  private Positions() {}
}
