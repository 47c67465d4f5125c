package boveda.adapters.portal.read;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.User;
import boveda.adapters.views.Column;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Operations;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One message, in or out, with its whole text. Reading it as the operator is on the audit trail.
 *
 * @param fileName what it is downloaded as
 */
public record MessageDetails(Facts message, ListPage passedOver, @JsonIgnore String fileName) {
  private static final View RECEIVED =
      Operations.INPUTS
          .select(
              "message",
"""
input, receivedAt, member, channel, file, type, reference, instruction, outcome,
reason, detail, signatureFault, text=wholeText""")
          .link("instruction", TradeLists.INSTRUCTION_PAGE)
          .filteredBy(Filter.equal("input", Filter.Kind.NUMBER));
  private static final View SENT =
      Operations.OUTPUTS
          .select(
              "message",
              "output, party, number, at, channel, type, reference, instruction, status, repeat, extension, text")
          .link("instruction", TradeLists.INSTRUCTION_PAGE)
          .hiding("extension", "output")
          .filteredBy(Filter.equal("output", Filter.Kind.NUMBER));

  /** The columns that each component may have. */
  public static Map<String, List<Column>> columns() {
    return Map.of(
        "message",
        Stream.concat(RECEIVED.columns().stream(), SENT.columns().stream()).toList(),
        "passedOver",
        PassedOverFields.COLUMNS);
  }

  /** Empty if the user may see no such message. */
  public static Optional<MessageDetails> received(PortalContext context, User user, String input) {
    Optional<Facts> found =
        context.readAs(user.party(), reader -> Facts.find(reader, RECEIVED, input));
    found.ifPresent(
        one ->
            ReadingAudit.record(
                context, user, "message " + one.get("input") + " from " + one.get("member")));
    return found.map(
        one ->
            new MessageDetails(
                one,
                PassedOverFields.of(context.inbound(), List.of(one.item())),
                fileName(one.get("input"), one, extensionOf(one.get("text")))));
  }

  /** The same for a message that the depository sent. */
  public static Optional<MessageDetails> sent(PortalContext context, User user, String output) {
    Optional<Facts> found =
        context.readAs(user.party(), reader -> Facts.find(reader, SENT, output));
    found.ifPresent(
        one ->
            ReadingAudit.record(
                context, user, "message " + one.get("output") + " to " + one.get("party")));
    return found.map(
        one ->
            new MessageDetails(
                one,
                PassedOverFields.of(context.inbound(), List.of()),
                fileName(one.get("number"), one, one.get("extension"))));
  }

  private static String fileName(String number, Facts message, String extension) {
    String name = "0".repeat(Math.max(0, 6 - number.length())) + number + "." + message.get("type");
    return name.replaceAll("[^A-Za-z0-9._-]", "_") + "." + extension;
  }

  private static String extensionOf(String text) {
    String start = text.stripLeading();
    if (start.startsWith("{")) {
      return start.startsWith("{1:") ? "fin" : "json";
    }
    return start.startsWith("<") ? "xml" : "txt";
  }
}
