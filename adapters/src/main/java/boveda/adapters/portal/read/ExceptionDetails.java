package boveda.adapters.portal.read;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.User;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Instructions;
import boveda.adapters.views.subjects.Operations;
import boveda.settlement.custody.CustodianConfirmation;
import boveda.settlement.model.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data of the operator's page of an exception.
 *
 * @param message the one that caused it, if one did
 * @param orders the instructions that it or its message names
 * @param candidates for a confirmation that names none, the open orders that it could be of
 * @param bookedByHand since it was raised, for anything, so that nothing is booked twice
 */
public record ExceptionDetails(
    Facts exception,
    @Nullable MessageDetails message,
    ListPage orders,
    ListPage candidates,
    ListPage events,
    ListPage repos,
    ListPage bookedByHand,
    List<Remedy> remedies) {
  private static final int MAX_ROWS = 20;
  private static final Pattern FOLIO = Pattern.compile("\\b[0-9]{10}\\b");
  private static final Pattern EVENT = Pattern.compile("\\bevent (\\S+) \\(");
  private static final View EXCEPTION =
      OperationLists.EXCEPTIONS.view().filteredBy(Filter.equal("exception", Filter.Kind.NUMBER));
  private static final View ORDERS =
      Instructions.INSTRUCTIONS
          .select(
              "orders",
"""
folio, member, reference, movement, security, titles, settledTitles, amount,
currency, settlementDate, status, account, route""")
          .hiding("account", "route")
          .link("folio", TradeLists.INSTRUCTION_PAGE);
  private static final View SENT_ORDERS =
      ORDERS.where("i.folio IN (SELECT folio FROM custodian_order WHERE ordered_at IS NOT NULL)");
  private static final View OPEN_ORDERS =
      SENT_ORDERS
          .where("i.open = 1 AND i.route = 'cross-border'")
          .filteredBy(Filter.equal("isin"), Filter.equal("movement"));
  private static final View BOOKED_BY_HAND =
      Operations.CHANGES
          .select("booked-by-hand", "at, author, subject, became")
          .where(
              "subject LIKE 'settlement %' OR subject LIKE 'correction %' OR subject LIKE 'funding %'")
          .latestFirst()
          .filteredBy(Filter.atLeast("since", "at"));

  /** Empty if there is no such exception. */
  public static Optional<ExceptionDetails> of(PortalContext context, User user, String number) {
    return context
        .readAs(user.party(), reader -> Facts.find(reader, EXCEPTION, number))
        .map(
            exception -> {
              MessageDetails message =
                  MessageDetails.received(context, user, exception.get("input")).orElse(null);
              CustodianConfirmation confirmation = confirmationIn(message, context);
              return context.readAs(
                  user.party(), reader -> of(reader, exception, message, confirmation));
            });
  }

  private static ExceptionDetails of(
      PartyReader reader,
      Facts exception,
      @Nullable MessageDetails message,
      @Nullable CustodianConfirmation confirmation) {
    String detail = exception.get("detail");
    String folios = folios(detail + " " + (confirmation == null ? "" : confirmation.related()));
    // What a confirmation quotes may be, by chance, the folio of something that is no order.
    View named = confirmation == null ? ORDERS : SENT_ORDERS;
    ListPage orders = reader.page(named.where("i.folio IN " + folios), Map.of(), MAX_ROWS);
    ListPage candidates =
        confirmation == null
                || confirmation.reversal()
                || !orders.items().isEmpty()
                || !exception.item().actionable()
            ? ListPage.of(List.of(), List.of())
            : reader.page(
                OPEN_ORDERS,
                Map.of(
                    "isin", confirmation.isin().value(),
                    "movement", Words.of(confirmation.movement())),
                MAX_ROWS);
    String event = EVENT.matcher(detail).results().map(one -> one.group(1)).findFirst().orElse("-");
    Remedies remedies = new Remedies(reader, exception, message == null ? null : message.message());
    return new ExceptionDetails(
        exception,
        message,
        orders,
        candidates,
        reader.page(
            EventLists.EVENTS.view().filteredBy(Filter.equal("event")), Map.of("event", event), 1),
        reader.page(RepoLists.REPOS.view().where("r.folio IN " + folios), Map.of(), MAX_ROWS),
        reader.page(BOOKED_BY_HAND, Map.of("since", exception.get("at")), MAX_ROWS),
        exception.item().actionable()
            ? remedies.offer(confirmation, orders.items(), candidates.items())
            : List.of());
  }

  /** The folios in a text, as a list in SQL. Folio 0 is nobody's, and keeps it from being empty. */
  private static String folios(String text) {
    return Stream.concat(Stream.of("0"), FOLIO.matcher(text).results().map(MatchResult::group))
        .map(digits -> Long.valueOf(digits).toString())
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static @Nullable CustodianConfirmation confirmationIn(
      @Nullable MessageDetails details, PortalContext context) {
    if (details == null || !details.message().get("member").equals("euroclear")) {
      return null;
    }
    Facts message = details.message();
    // A confirmation that was booked, or that the custodian did not sign, must not be booked by
    // hand.
    boolean unbooked =
        message.get("outcome").equals("rejected") && message.get("signatureFault").isEmpty();
    return unbooked
            && context
                    .inbound()
                    .reread(message.get("type"), null, "", message.get("text"))
                    .submission()
                    .command()
                instanceof CustodianConfirmation confirmation
        ? confirmation
        : null;
  }
}
