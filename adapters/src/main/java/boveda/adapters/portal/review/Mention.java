package boveda.adapters.portal.review;

import boveda.adapters.portal.read.Facts;
import boveda.adapters.views.Audience;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Events;
import boveda.adapters.views.subjects.Instructions;
import boveda.adapters.views.subjects.Operations;
import boveda.adapters.views.subjects.ReferenceData;
import boveda.adapters.views.subjects.Repos;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Something that a request names by a code, described so that nobody approves a bare number.
 *
 * @param kind the key of its label
 * @param address its page
 */
public record Mention(String kind, String name, String address, Facts facts) {
  /** Two agents may give their events the same reference. */
  private static final int MAX_NAMESAKES = 3;

  private static final View INSTRUCTION =
      Instructions.INSTRUCTIONS.select(
          "instruction",
          "folio, reference, member, account, movement, security, isin, titles, settledTitles, amount, currency, counterparty, settlementDate, status");
  private static final View EVENT =
      Events.EVENTS.select(
          "event",
          "folio, event, type, security, isin, agentName, recordDate, paymentDate, status");
  private static final View REPO =
      Repos.REPOS.select(
          "repo",
          "repo, borrowerName, borrower, lenderName, lender, security, titles, amount=price, endsOn, status");
  private static final View EXCEPTION =
      Operations.EXCEPTIONS.select("exception", "exception, subject, detail, status");
  private static final View ORDER =
      Operations.HELD_ORDERS
          .select("order", "order, party, type, reference, status")
          .only(Audience.OPERATOR);
  private static final View MEMBER =
      ReferenceData.MEMBERS.select("member", "member=id, name, bic").only(Audience.OPERATOR);
  private static final View ACCOUNT =
      ReferenceData.ACCOUNTS.select("account", "account, kind").only(Audience.OPERATOR);

  /** What a form's values name, as far as the reader may see it. */
  static List<Mention> in(PartyReader reader, List<ReviewLine> lines) {
    return lines.stream().flatMap(line -> of(reader, line.field(), line.value())).toList();
  }

  private static Stream<Mention> of(PartyReader reader, String field, String value) {
    return switch (field) {
      case "folio" ->
          Stream.concat(
              instruction(reader, value), numbered(reader, EVENT, "folio", value, "/events/"));
      case "instruction" ->
          reader.instruction(value).stream()
              .flatMap(own -> instruction(reader, own.folio().toString()));
      case "event" ->
          Stream.concat(
              find(reader, EVENT.filteredBy(Filter.equal("event")), value, "/events/", "folio"),
              numbered(reader, EVENT, "folio", value, "/events/"));
      case "repo", "repos" ->
          Arrays.stream(value.split(",", -1))
              .flatMap(repo -> numbered(reader, REPO, "repo", repo.strip(), "/repos/"));
      case "exception" -> numbered(reader, EXCEPTION, field, value, "/exceptions/");
      case "order", "through" -> numbered(reader, ORDER, "order", value, "/sent/");
      case "member", "sponsor" ->
          find(reader, MEMBER.filteredBy(Filter.equal("id")), value, "/search?q=", "member");
      case "account", "counterpartyAccount" ->
          find(reader, ACCOUNT.filteredBy(Filter.equal("account")), value, "/search?q=", "account");
      default -> Stream.empty();
    };
  }

  private static Stream<Mention> instruction(PartyReader reader, String folio) {
    return numbered(reader, INSTRUCTION, "folio", folio, "/instructions/");
  }

  private static Stream<Mention> numbered(
      PartyReader reader, View view, String column, String value, String path) {
    String number = value.replace(",", "");
    return number.matches("[0-9]{1,15}")
        ? find(
            reader, view.filteredBy(Filter.equal(column, Filter.Kind.NUMBER)), number, path, column)
        : Stream.empty();
  }

  private static Stream<Mention> find(
      PartyReader reader, View view, String value, String path, String key) {
    if (value.isEmpty()
        || value.length() > Filter.MAX_LENGTH
        || !view.audience().includes(reader.party())) {
      return Stream.empty();
    }
    ListPage page = reader.page(view, Map.of(view.filters().get(0).name(), value), MAX_NAMESAKES);
    return page.items().stream()
        .map(
            row ->
                new Mention(
                    view.name(),
                    row.get(key),
                    path + row.get(key),
                    new Facts(page.columns(), row)));
  }
}
