package boveda.adapters.portal.read;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.User;
import boveda.adapters.views.Column;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Instructions;
import boveda.messages.Inbound;
import boveda.settlement.model.Folio;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The data of the page of a member's instruction.
 *
 * @param lack the member's own shortfall, if that is why the instruction is pending
 * @param possibleMatch a comparison by field with the closest near match; empty if there is none
 */
public record InstructionDetails(
    Facts instruction,
    @Nullable Facts lack,
    List<FieldComparison> possibleMatch,
    ListPage timeline,
    ListPage parts,
    ListPage messages,
    ListPage passedOver,
    ListPage links,
    @JsonIgnore boolean open) {
  private static final int MAX_ROWS = 1000;
  private static final Filter FOLIO = Filter.equal("folio", Filter.Kind.NUMBER);

  private static final View INSTRUCTION =
      Instructions.INSTRUCTIONS
          .select(
              "instruction",
"""
folio, reference, status, reason, detail, route, movement, payment, account,
security, isin, titles, settledTitles, amount, settledAmount, currency,
tradeDate, settlementDate, counterparty, counterpartyAccount, place, client,
clientAccount, maturity, rate, referenceRate, spread, held, partial, priority,
narrative, channel, receivedAt, cumEx, optOut, commonReference, uti, repo,
releasedTitles""")
          .link("repo", "/repos/")
          .filteredBy(FOLIO);
  private static final View TIMELINE =
      Instructions.TIMELINE.select("timeline", "at, event, reason, detail").filteredBy(FOLIO);
  private static final View PARTS =
      Instructions.PARTS.select("parts", "part, at, quantity, amount, currency").filteredBy(FOLIO);
  private static final View LINKS =
      Instructions.LINKS
          .select("links", "link, linkedTo, status, pool, poolSize")
          .filteredBy(FOLIO);
  private static final View MESSAGES =
      Instructions.MESSAGES
          .select("messages", "at, direction, type, reference, text, input, output")
          .hiding("input", "output")
          .link("type", MessageLists.RECEIVED_PAGE + "|" + MessageLists.SENT_PAGE)
          .filteredBy(FOLIO);
  private static final View RECEIVED = MESSAGES.where("direction = 'in'");

  /** The operator sees what the instruction's member does, which is put on the audit trail. */
  public static Optional<InstructionDetails> of(PortalContext context, User user, Folio folio) {
    Optional<InstructionDetails> details =
        context.readAs(
            user.party(),
            reader ->
                reader
                    .asOwnerOf(folio)
                    .flatMap(owner -> of(owner, folio, context.settings(), context.inbound())));
    details.ifPresent(found -> ReadingAudit.record(context, user, "instruction " + folio));
    return details;
  }

  /** Empty if the member has no such instruction, even if another member has. */
  public static Optional<InstructionDetails> of(
      PartyReader reader, Folio folio, Settings settings, Inbound inbound) {
    Map<String, String> query = Map.of("folio", folio.toString());
    return reader
        .instruction(folio)
        .map(
            own ->
                new InstructionDetails(
                    Facts.firstOf(reader.page(INSTRUCTION, query, 1)),
                    Shortfalls.of(reader, own).orElse(null),
                    reader
                        .nearestTo(own)
                        .map(
                            nearest ->
                                FieldComparison.of(own, nearest, settings.get(Rules.TOLERANCE)))
                        .orElse(List.of()),
                    reader.page(TIMELINE, query, MAX_ROWS),
                    reader.page(PARTS, query, MAX_ROWS),
                    reader.page(MESSAGES, query, MAX_ROWS),
                    PassedOverFields.of(inbound, reader.page(RECEIVED, query, MAX_ROWS).items()),
                    reader.page(LINKS, query, MAX_ROWS),
                    own.isOpen()));
  }

  /** The columns of each component that holds rows. */
  public static Map<String, List<Column>> columns() {
    return Map.of(
        "instruction",
        INSTRUCTION.columns(),
        "lack",
        Shortfalls.LACK,
        "timeline",
        TIMELINE.columns(),
        "parts",
        PARTS.columns(),
        "links",
        LINKS.columns(),
        "messages",
        MESSAGES.columns(),
        "passedOver",
        PassedOverFields.COLUMNS);
  }
}
