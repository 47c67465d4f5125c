package boveda.adapters.portal.read;

import boveda.adapters.views.Audience;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.CrossBorder;
import boveda.adapters.views.subjects.Operations;
import boveda.adapters.views.subjects.ReferenceData;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lists of the gateway's own work, its users and its reference data. */
public final class OperationLists {
  private static final String COMPARISON = "date, security, isin, custodian, books, difference";

  private static final Pattern TITLES = Pattern.compile("(?m)^titles: (-?[0-9]+)$");

  public static final Listing APPROVALS =
      Listing.of(
              Operations.APPROVALS
                  .select(
                      "approvals",
"""
approval, askedAt, askedBy, form, reference, summary, status, decidedBy,
refusal, amount, currency, destination, declinedFor, outcome, titles""")
                  .latestFirst()
                  .link("reference", "/approvals/{approval}")
                  .filteredBy(Filter.searching("reference", "summary", "destination", "askedBy"))
                  .hiding("summary", "status", "refusal", "declinedFor")
                  .within("amount", "currency")
                  .within("askedBy", "askedAt")
                  .leadingWith(
                      "reference",
                      "form",
                      "titles",
                      "amount",
                      "currency",
                      "destination",
                      "outcome",
                      "askedBy",
                      "askedAt"))
          .completedBy((reader, context) -> OperationLists::withTitles)
          .onRowsWhere("a.open = 1", "approve");

  public static final Listing APPROVAL_RULE =
      Listing.of(
              Operations.APPROVAL_RULES
                  .select("approval-rule", "secondPerson, above")
                  .only(Audience.MEMBERS))
          .onRows("set-approval-rule");

  public static final Listing CYCLES =
      Listing.of(
              Operations.CYCLES
                  .select("cycles", "cycle, at, queued, whole, inPart, settled, pending, fallback")
                  .only(Audience.OPERATOR)
                  .latestFirst())
          .offers("extend-day");

  public static final Listing QUEUES =
      Listing.of(
              Operations.QUEUES
                  .select(
                      "queues",
                      "party, name, unsettled, waitingInputs, unsent, speiSuspended, connections, readers, inQueue, outQueue, sftpSessions")
                  .leadingWith(
                      "party",
                      "name",
                      "connections",
                      "readers",
                      "inQueue",
                      "outQueue",
                      "sftpSessions"))
          .completedBy((reader, context) -> HealthDetails.depths(context.health().get().channels()))
          .offers("suspend-spei", "resume-spei", "confirm-deposit");

  public static final Listing EXCEPTIONS =
      Listing.of(
              Operations.EXCEPTIONS
                  .select(
                      "exceptions",
"""
exception, at=raisedAt, subject, input, detail, status, decidedBy=resolvedBy,
resolution=note""")
                  .orderBy("open", "id")
                  .latestFirst()
                  .link("exception", "/exceptions/")
                  .link("detail", "/exceptions/{exception}")
                  .link("input", MessageLists.RECEIVED_PAGE)
                  .filteredBy(Filter.searching("subject", "detail", "note")))
          .offers(
              "retry-input",
              "retry-work",
              "cancel-work",
              "book-funding",
              "book-settlement",
              "book-correction",
              "end-order",
              "resend-order",
              "confirm-realignment")
          .onRowsWhere("open = 1", "resolve-exception");

  public static final View OPEN_EXCEPTIONS = EXCEPTIONS.view().where("open = 1");

  public static final Listing PARKED =
      Listing.of(
              Operations.PARKED_INPUTS
                  .select(
                      "parked", "input, receivedAt, party, channel, type, reference, detail, text")
                  .link("input", MessageLists.RECEIVED_PAGE)
                  .only(Audience.OPERATOR)
                  .latestFirst())
          .onRows("retry-input");

  public static final Listing HELD_ORDERS =
      Listing.of(
              Operations.HELD_ORDERS
                  .select(
                      "held-orders",
                      "order, at, party, type, reference, status, decidedBy, resolution=note, text")
                  .link("order", "/sent/")
                  .only(Audience.OPERATOR))
          .offers("end-order-hold")
          .onRowsWhere("h.open = 1", "release-held-order", "drop-held-order");

  public static final Listing BREAKS =
      Listing.of(CrossBorder.BREAKS.select("breaks", COMPARISON).latestFirst());

  public static final Listing RECONCILIATION =
      Listing.of(CrossBorder.COMPARISONS.select("reconciliation", COMPARISON).latestFirst());

  public static final Listing CASH_RECONCILIATION =
      Listing.of(
          CrossBorder.CASH_COMPARISONS
              .select("cash-reconciliation", "date, currency, custodian, books, difference")
              .latestFirst());

  public static final Listing ORDER_BREAKS =
      Listing.of(
          CrossBorder.ORDER_BREAKS
              .select("order-breaks", "date, kind=statement, reference, isin, custodian, books")
              .latestFirst());

  public static final Listing CUSTODIAN_CREDITS =
      Listing.of(
              CrossBorder.CREDITS
                  .select(
                      "custodian-credits", "credit, date, amount, booked, currency, quoted, status")
                  .latestFirst())
          .offers("book-funding")
          .onRowsWhere("open = 1", "dismiss-credit");

  public static final Listing USERS =
      Listing.of(Operations.USERS.select("users", "user, party, role, status, failures, hasToken"))
          .onRowsWhere("disabled = 0", "unlock-user", "disable-user");

  public static final Listing CHANGES =
      Listing.of(
          Operations.CHANGES
              .select("changes", "at, author, reference, subject, was, became")
              .latestFirst()
              .filteredBy(
                  Filter.searching("author", "reference", "subject", "was", "became"),
                  Filter.equal("author"),
                  Filter.containing("subject")));

  public static final Listing MEMBERS =
      Listing.of(
              ReferenceData.MEMBERS.select(
                  "members",
                  "member=id, name, bic, protocol, clabe, bankKey, bankClabe, finHeader"))
          .offers("put-member", "put-output-options", "choose-channel");

  public static final Listing SUSPENDED_MEMBERS =
      Listing.of(
              ReferenceData.SUSPENDED_MEMBERS.select(
                  "suspended-members", "member, name, since, reason"))
          .offers("suspend-member")
          .onRows("resume-member");

  public static final Listing ACCOUNTS =
      Listing.of(ReferenceData.ACCOUNTS.select("accounts", "account, kind")).offers("put-account");

  public static final Listing SECURITIES =
      Listing.of(
              ReferenceData.SECURITIES
                  .select(
                      "securities",
                      "isin, tv, emisora, serie, cupon, vault, currency, faceValue, penaltyClass")
                  .filteredBy(
                      Filter.searching("isin", "ticker"),
                      Filter.equal("isin"),
                      Filter.containing("emisora")))
          .offers(
              "put-security",
              "put-treatment",
              "put-market-eligibility",
              "put-spanish-account",
              "put-security-profile",
              "put-agent");

  public static final Listing CALENDAR =
      Listing.of(ReferenceData.CALENDAR.select("calendar", "date, business").latestFirst())
          .offers("put-calendar-day");

  public static final Listing HAIRCUTS =
      Listing.of(ReferenceData.HAIRCUTS.select("haircuts", "tv, maxDays, percent"))
          .offers("put-haircut");

  public static final Listing RATES =
      Listing.of(ReferenceData.RATES.select("rates", "date, kind, name, figure").latestFirst())
          .offers("put-overnight-rate", "put-penalty-rate", "put-exchange-rate", "put-fixing");

  private OperationLists() {}

  /** A request's titles are stored only among its form's values. */
  private static ListPage.Item withTitles(ListPage.Item request) {
    Matcher titles = TITLES.matcher(request.get("summary"));
    return titles.find() ? request.with(Map.of("titles", titles.group(1))) : request;
  }
}
