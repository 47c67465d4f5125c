package boveda.adapters.portal.read;

import boveda.adapters.views.Audience;
import boveda.adapters.views.Filter;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.CrossBorder;
import boveda.adapters.views.subjects.Holdings;
import boveda.adapters.views.subjects.Instructions;
import boveda.adapters.views.subjects.Searches;
import boveda.settlement.instruction.Status;
import boveda.settlement.model.Movement;

/** The lists of a member's instructions, holdings, cash and penalties. */
public final class TradeLists {
  static final String INSTRUCTION_PAGE = "/instructions/";
  private static final Filter MEMBER = Filter.equal("member").only(Audience.OPERATOR);

  /** Naming both values of {@code open} lets the database read a page from the index in order. */
  public static final Listing INSTRUCTIONS =
      Listing.of(
              Instructions.INSTRUCTIONS
                  .select(
                      "instructions",
"""
folio, reference, movement, isin, titles, amount, currency, counterparty,
settlementDate, status, reason, security, account, input, member, detail, hold,
releasedTitles""")
                  .where("i.open IN (0, 1)")
                  .latestFirst()
                  .link("folio", INSTRUCTION_PAGE)
                  .link("reference", INSTRUCTION_PAGE + "{folio}|" + MessageLists.RECEIVED_PAGE)
                  .leadingWith("folio", "member", "reference", "movement", "security")
                  .hiding("isin", "account", "input", "detail")
                  .within("reference", "folio")
                  .within("amount", "currency")
                  .within("status", "reason", "hold", "releasedTitles")
                  .filteredBy(
                      Searches.INSTRUCTIONS,
                      MEMBER,
                      Filter.containing("reference"),
                      Filter.oneOf("status", Status.values()),
                      Filter.oneOf("movement", Movement.values()),
                      Filter.equal("isin"),
                      Filter.equal("account"),
                      Filter.from("settlementDate"),
                      Filter.to("settlementDate")))
          .offers("domestic-instruction", "cross-border-instruction")
          .totalling("movement", "currency", "amount")
          .onRowsWhere("i.open = 1");

  /** Its dates are those of receipt, and an ISIN or an account is looked for in the text. */
  public static final Listing REFUSED =
      Listing.of(
              Instructions.REFUSED
                  .select(
                      "rejected",
"""
input, receivedAt, member, reference, movement, security, isin, account, titles,
amount, currency, counterparty, settlementDate, status, reason, detail, type, text""")
                  .latestFirst()
                  .link("input", MessageLists.RECEIVED_PAGE)
                  .hiding("isin", "account", "counterparty", "settlementDate", "type", "text")
                  .within("input", "receivedAt")
                  .within("amount", "currency")
                  .within("status", "reason", "detail")
                  .filteredBy(
                      Searches.REFUSED,
                      MEMBER,
                      Filter.containing("reference"),
                      Filter.containing("isin", "text"),
                      Filter.containing("account", "text"),
                      Filter.from("receivedAt"),
                      Filter.to("receivedAt")))
          .completedBy((reader, context) -> new RefusedTerms(reader, context.inbound()));

  public static final Listing ALLEGED =
      Listing.of(
              Instructions.ALLEGEMENTS
                  .select(
                      "alleged",
"""
counterparty, counterpartyAccount, account, movement, payment, isin, titles,
amount, tradeDate, settlementDate, cumEx, optOut, commonReference""")
                  .only(Audience.MEMBERS)
                  .latestFirst())
          .onRowsWhere("i.repo_maturity IS NULL", "domestic-instruction");

  /** Open instructions, except those that only wait for their settlement date. */
  static final View STUCK =
      Instructions.INSTRUCTIONS
          .select(
              "stuck",
"""
folio, reference, movement, security, titles, amount, currency, counterparty,
status, reason, hold, releasedTitles""")
          .where("i.open = 1 AND i.status <> 'matched'")
          .within("amount", "currency")
          .within("status", "reason", "hold", "releasedTitles")
          .latestFirst()
          .link("folio", INSTRUCTION_PAGE);

  public static final Listing HELD_POSITIONS =
      Listing.of(
          CrossBorder.HELD_POSITIONS
              .select(
                  "held-positions",
                  "folio, account, isin, titles, notBefore, awaitsDuty, awaitsRealignment")
              .latestFirst()
              .link("folio", INSTRUCTION_PAGE)
              .membersOnly("folio"));

  public static final Listing PAYMENTS =
      Listing.of(
              Holdings.PAYMENTS
                  .select(
                      "payments",
                      "folio, member, date=day, kind, reference, amount, beneficiary, status, reason")
                  .latestFirst()
                  .filteredBy(
                      Filter.searching("folio", "reference", "beneficiary"),
                      Filter.from("day"),
                      Filter.to("day")))
          .offers("withdrawal", "transfer")
          .totalling("kind", "status", "amount");

  public static final Listing TRUST =
      Listing.of(Holdings.TRUST.select("trust", "member, contribution, owed"))
          .offers("fund-trust", "repay-trust", "leave-trust");

  public static final Listing REMITTANCES =
      Listing.of(
          CrossBorder.REMITTANCES
              .select(
                  "remittances", "folio, member, date=day, amount, currency, bank, account, status")
              .latestFirst());

  public static final Listing STANDING_INSTRUCTIONS =
      Listing.of(
              CrossBorder.STANDING_INSTRUCTIONS.select(
                  "standing-instructions", "member, currency, bank, account, name, intermediary"))
          .offers("put-standing-instruction");

  public static final Listing PENALTIES =
      Listing.of(
              CrossBorder.PENALTIES
                  .select(
                      "penalties",
"""
date, member, folio, reference, isin, type, titles, price, computed,
euros=amount, missing""")
                  .latestFirst()
                  .link("folio", INSTRUCTION_PAGE)
                  .membersOnly("folio")
                  .filteredBy(Filter.from("date"), Filter.to("date")))
          .offers("query-penalty")
          .totalling("type", "euros");

  public static final Listing PENALTY_QUERIES =
      Listing.of(
              CrossBorder.PENALTY_QUERIES
                  .select("penalty-queries", "date, member, folio, reference, reason, answer")
                  .latestFirst())
          .onRowsWhere("answer IS NULL", "answer-penalty-query");

  public static final Listing TITLES_OWED =
      Listing.of(CrossBorder.TITLE_DEBTS.select("titles-owed", "account, isin, titles, date"));

  public static final Listing PENALTY_MONTHS =
      Listing.of(
          CrossBorder.PENALTY_MONTHS
              .select("penalty-months", "month, member, folio, euros=net, reportedOn, dueOn")
              .latestFirst());

  public static final Listing CHARGES =
      Listing.of(
              CrossBorder.CHARGES
                  .select(
                      "charges",
                      "folio, member, kind, charged=amount, paid, currency, dueOn, description")
                  .latestFirst()
                  .filteredBy(Filter.searching("folio", "description")))
          .offers("pass-on-charge")
          .onRows("amend-charge");

  private TradeLists() {}
}
