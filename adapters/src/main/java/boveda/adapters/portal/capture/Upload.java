package boveda.adapters.portal.capture;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.users.User;
import boveda.adapters.views.Audience;
import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.desk.Outcome;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.inbox.Input;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Reason;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The result of uploading a layout file. Other formats are refused, because a payment order in a
 * file would bypass the four-eyes approval.
 *
 * @param refusal why the whole file was refused; null if it was processed
 * @param lines the result of each line, with the errors first
 */
public record Upload(@Nullable String refusal, long taken, long faulty, ListPage lines) {
  public static final Access ACCESS = Access.capturing(Audience.MEMBERS);

  private static final int BATCH = 500;
  private static final int MAX_NAME_LENGTH = 100;
  public static final List<Column> COLUMNS =
      List.of(
          Column.Kind.NUMBER.of("line"),
          Column.Kind.CODE.of("reference"),
          Column.Kind.STATUS.of("outcome"),
          Column.Kind.REASON.of("reason"),
          Column.Kind.SENTENCE.of("detail"));

  public static Upload of(PortalContext context, User user, String fileName, byte[] content)
      throws IOException {
    Submissions.requireInputTaken(context, user);
    String name =
        fileName
            .substring(0, Math.min(fileName.length(), MAX_NAME_LENGTH))
            .replaceAll("[^\\p{L}\\p{N} ._-]", "_");
    List<Reading> readings = new ArrayList<>();
    context.inbound().read(Source.of(name, content), readings::add);
    if (readings.stream().noneMatch(Upload::isLine)
        || !readings.stream()
            .allMatch(
                reading ->
                    isLine(reading) || reading.submission().command() instanceof Unreadable)) {
      return new Upload(
          "expected lines of the 617-character layout", 0, 0, ListPage.of(COLUMNS, List.of()));
    }
    String delivery = SecureTokens.token();
    context
        .writer()
        .commit(
            transaction ->
                transaction.log(
                    user.name(),
                    "",
                    "file " + name + " of " + user.party(),
                    "",
                    readings.size() + " lines uploaded"));
    for (int start = 0; start < readings.size(); start += BATCH) {
      int first = start;
      context
          .writer()
          .commit(
              transaction -> {
                for (int i = first; i < Math.min(readings.size(), first + BATCH); i++) {
                  transaction.book(
                      Submissions.arrival(user.party(), delivery, i + 1, name, readings.get(i)),
                      readings.get(i).submission());
                }
              });
    }
    List<Input> inputs = new ArrayList<>();
    context
        .database()
        .visit(
            snapshot ->
                snapshot.inputsOf(
                    user.party(), Channel.PORTAL, delivery, 1, readings.size(), inputs::add));
    inputs.sort(
        Comparator.comparing((Input input) -> input.outcome().reason() == null)
            .thenComparing(Input::id));
    long faulty = inputs.stream().filter(input -> input.outcome().reason() != null).count();
    return new Upload(
        null,
        inputs.size() - faulty,
        faulty,
        ListPage.of(
            COLUMNS,
            inputs.stream()
                .map(input -> line(input, readings.get(input.arrival().ordinal() - 1)))
                .toList()));
  }

  private static boolean isLine(Reading reading) {
    return reading.type().equals(Reading.LAYOUT);
  }

  private static List<String> line(Input input, Reading reading) {
    Outcome outcome = input.outcome();
    Reason reason = requireNonNullElse(outcome.reason(), new Reason("", ""));
    return Cells.row(
        reading.line(),
        input.arrival().reference(),
        outcome.verdict(),
        reason.code(),
        reading.ok()
            ? reason.text()
            : reading.problems().stream().map(Problem::describe).collect(Collectors.joining("\n")));
  }
}
