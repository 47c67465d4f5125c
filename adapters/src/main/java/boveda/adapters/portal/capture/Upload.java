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
import boveda.settlement.desk.Unreadable;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Reason;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The result of uploading a file.
 *
 * @param refusal why the whole file was refused; null if it was not
 * @param lines the result of each message, with the errors first
 * @param approval the id of the request, if the file waits for a second person
 * @param answers the same results in the file's order
 */
public record Upload(
    @Nullable String refusal,
    long taken,
    long faulty,
    ListPage lines,
    @Nullable String approval,
    @JsonIgnore List<Answer> answers) {
  public static final Access ACCESS = Access.capturing(Audience.MEMBERS);

  public static final List<Column> COLUMNS =
      List.of(
          Column.Kind.NUMBER.of("line"),
          Column.Kind.CODE.of("reference"),
          Column.Kind.STATUS.of("outcome"),
          Column.Kind.REASON.of("reason"),
          Column.Kind.SENTENCE.of("detail"));
  private static final ListPage NO_LINES = ListPage.of(COLUMNS, List.of());

  /** Sends a file of the layout, and refuses any other. */
  public static Upload of(PortalContext context, User user, String fileName, byte[] content) {
    Submissions.requireInputTaken(context, user);
    MessageBatch batch = MessageBatch.ofFile(context.inbound(), fileName, content);
    List<Reading> readings = batch.readings();
    if (readings.stream().noneMatch(Upload::isLine)
        || !readings.stream()
            .allMatch(
                reading ->
                    isLine(reading) || reading.submission().command() instanceof Unreadable)) {
      return new Upload(
          "expected lines of the 617-character layout", 0, 0, NO_LINES, null, List.of());
    }
    return send(context, user, batch);
  }

  /** Books a file of any format, or stores it for a second person. */
  public static Upload send(PortalContext context, User user, MessageBatch batch) {
    Submissions.requireInputTaken(context, user);
    if (ApprovalPolicy.groundFor(context, user.party(), batch).isPresent()) {
      return new Upload(
          null, 0, 0, NO_LINES, new Approvals(context).requestFile(user, batch).id(), List.of());
    }
    List<Answer> answers = book(context, user, batch);
    long faulty = answers.stream().filter(answer -> answer.outcome().reason() != null).count();
    List<List<String>> lines =
        IntStream.range(0, answers.size())
            .boxed()
            .sorted(Comparator.comparing(i -> answers.get(i).outcome().reason() == null))
            .map(i -> line(answers.get(i), batch.readings().get(i)))
            .toList();
    return new Upload(
        null, answers.size() - faulty, faulty, ListPage.of(COLUMNS, lines), null, answers);
  }

  /**
   * What each message would get as things stand; empty for a file that would hold up the writer.
   */
  public static List<Answer> trial(PortalContext context, User user, MessageBatch batch) {
    Submissions.requireInputTaken(context, user);
    return batch.readings().isEmpty() || batch.readings().size() > Bookings.JOB
        ? List.of()
        : context.commit(transaction -> Bookings.trial(transaction, user.party(), batch)).answers();
  }

  private static List<Answer> book(PortalContext context, User user, MessageBatch batch) {
    int size = batch.readings().size();
    String delivery = SecureTokens.token();
    context
        .writer()
        .commit(
            transaction ->
                transaction.log(
                    user.name(),
                    "",
                    "file " + batch.source() + " of " + user.party(),
                    "",
                    size + " lines uploaded"));
    List<Answer> answers = new ArrayList<>();
    for (int start = 0; start < size; start += Bookings.JOB) {
      int first = start;
      answers.addAll(
          context.commit(
              transaction ->
                  Bookings.book(
                      transaction,
                      user.party(),
                      delivery,
                      batch,
                      first,
                      Math.min(size, first + Bookings.JOB))));
    }
    return answers;
  }

  private static boolean isLine(Reading reading) {
    return reading.type().equals(Reading.LAYOUT);
  }

  private static List<String> line(Answer answer, Reading reading) {
    Reason reason = requireNonNullElse(answer.outcome().reason(), new Reason("", ""));
    return Cells.row(
        reading.line(),
        answer.reference(),
        answer.outcome().verdict(),
        reason.code(),
        reading.ok()
            ? reason.text()
            : reading.problems().stream().map(Problem::describe).collect(Collectors.joining("\n")));
  }
}
