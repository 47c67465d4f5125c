package boveda.adapters.views.subjects;

import static boveda.adapters.views.Search.contains;
import static boveda.adapters.views.Search.is;
import static boveda.adapters.views.Search.isNumber;

import boveda.adapters.views.Filter;
import java.util.Set;

/** The searches of the largest tables, written so that most rows are ruled out in an index. */
public final class Searches {
  /** Without dates, a search reads the text of so many of the latest messages. */
  public static final int MESSAGES_READ = 10_000;

  private static final String TICKER = "tv || ' ' || emisora || ' ' || serie";
  private static final String SECURITIES =
      "SELECT isin FROM security WHERE " + anyOf(contains("isin"), contains(TICKER));
  private static final String IS_MEMBER = anyOf(contains("name"), contains("bic"), is("id"));
  private static final String MEMBERS = "SELECT id FROM member WHERE " + IS_MEMBER;
  private static final String ACCOUNTS = "SELECT id FROM account WHERE " + is("id");

  /** A counterparty is not in the index, so it is looked at only if the words name one. */
  public static final Filter INSTRUCTIONS =
      Filter.search(
          (subject, given) ->
              anyOf(
                  contains("i.reference"),
                  isNumber("i.folio"),
                  "EXISTS (%1$s) AND i.isin IN (%1$s)".formatted(SECURITIES),
                  "i.status = 'pending-issue' AND "
                      + anyOf(
                          contains("i.isin"),
                          contains("i.tv || ' ' || i.emisora || ' ' || i.serie")),
                  "EXISTS (%1$s) AND (i.account IN (%1$s) OR i.contra_account IN (%1$s))"
                      .formatted(ACCOUNTS),
                  ("EXISTS (%1$s) AND (i.route <> 'cross-border' AND SUBSTR(i.contra_account, 1, 5) IN (%1$s)"
                          + " OR :viewer = 'operator' AND i.member IN (%1$s))")
                      .formatted(MEMBERS),
                  "i.folio IN (SELECT folio FROM instruction WHERE route = 'cross-border' AND member <isViewer> AND "
                      + anyOf(contains("agent_bic"), contains("agent_code"), contains("agent_name"))
                      + ")"));

  /** A refused instruction has only its text, which names a member by number or by BIC. */
  public static final Filter REFUSED =
      Filter.search(
          (subject, given) ->
              anyOf(
                  contains("reference"),
                  contains("text"),
                  "EXISTS (SELECT 1 FROM security WHERE isin IN ("
                      + SECURITIES
                      + ") AND text LIKE '%' || isin || '%')",
                  "EXISTS (SELECT 1 FROM member WHERE id <> :viewer AND "
                      + IS_MEMBER
                      + " AND (id = party OR text LIKE '%' || id || '%' OR text LIKE '%' || SUBSTR(bic, 1, 8) || '%'))"));

  private static final String REQUESTS =
      "FROM request WHERE party <isViewer> AND " + is("reference");

  public static final Filter INPUTS =
      Filter.search(
          (subject, given) ->
              inMessages(
                  given,
                  "input",
                  "party <isViewer> AND " + Operations.ANY_CHANNEL + " ORDER BY id",
                  anyOf(
                      contains("reference"),
                      contains("type"),
                      contains("source"),
                      contains("text")),
                  "SELECT input "
                      + REQUESTS
                      + " UNION SELECT input FROM instruction WHERE "
                      + isNumber("folio")));

  /** Of the messages to the reading member. */
  public static final Filter OWN_OUTPUTS = outputs("party = :viewer ORDER BY number");

  public static final Filter ALL_OUTPUTS = outputs("1 = 1 ORDER BY id");

  private Searches() {}

  private static Filter outputs(String latest) {
    return Filter.search(
        (subject, given) ->
            inMessages(
                given,
                "outbox",
                latest,
                anyOf(contains("reference"), contains("type"), contains("body")),
                "SELECT message FROM milestone WHERE folio IN (SELECT :qNumber UNION SELECT folio "
                    + REQUESTS
                    + ")"));
  }

  /**
   * Reads the texts of the latest messages, or of all between the dates that are given.
   *
   * @param latest the reader's rows of the table, and their order
   * @param named the ids that a whole reference or a folio names, however old they are
   */
  private static String inMessages(
      Set<String> given, String table, String latest, String matches, String named) {
    return given.contains("from") || given.contains("to")
        ? anyOf(matches, "id IN (" + named + ")")
        : "id IN (SELECT id FROM %1$s WHERE id IN (SELECT id FROM %1$s WHERE %2$s DESC LIMIT %3$s) AND %4$s UNION %5$s)"
            .formatted(table, latest, MESSAGES_READ, matches, named);
  }

  private static String anyOf(String... conditions) {
    return "((" + String.join(") OR (", conditions) + "))";
  }
}
