package boveda.adapters.portal.html;

import boveda.adapters.portal.capture.Answer;
import boveda.adapters.portal.capture.ApprovalPolicy;
import boveda.adapters.portal.capture.CommandFacts;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.MessageBatch;
import boveda.adapters.portal.review.MessageLine;
import boveda.settlement.model.Money;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's messages, before or after they are sent.
 *
 * @param total what the messages that are taken add up to
 * @param leftOut how many repeated messages are not sent
 * @param token names the file that waits to be sent; empty once it has been
 * @param secondPerson why it would wait for one; null if it would not
 * @param tried whether the engine has seen the messages, or only their reader
 */
public record UploadView(
    String name,
    String token,
    @Nullable Money total,
    List<MessageLine> messages,
    ApprovalPolicy.@Nullable Ground secondPerson,
    boolean tried,
    int leftOut) {

  static UploadView of(Lookups lookups, MessageBatch batch, List<Answer> answers) {
    List<MessageLine> messages = MessageLine.of(lookups, batch, answers);
    List<Integer> untaken =
        placesOf(
            messages,
            message ->
                message.state() == FormResult.State.REJECTED
                    || message.state() == FormResult.State.DUPLICATE);
    return new UploadView(
        batch.reference(),
        "",
        CommandFacts.of(lookups, batch.without(untaken)).amount(),
        messages,
        null,
        !answers.isEmpty(),
        0);
  }

  /**
   * The preview of sending these messages.
   *
   * @param whole the file that they are from
   * @param places those of its messages that are left out, from 1
   */
  UploadView asPreview(
      String file, ApprovalPolicy.@Nullable Ground ground, UploadView whole, List<Integer> places) {
    Set<Integer> unsent = Set.copyOf(places);
    Iterator<MessageLine> sent = messages.iterator();
    List<MessageLine> all = new ArrayList<>();
    for (MessageLine message : whole.messages) {
      all.add(unsent.contains(all.size() + 1) ? message.unsent() : sent.next());
    }
    return new UploadView(name, file, total, all, ground, tried, places.size());
  }

  List<Integer> placesOfRepeats() {
    return placesOf(messages, message -> message.repeat() != null);
  }

  private static List<Integer> placesOf(List<MessageLine> messages, Predicate<MessageLine> wanted) {
    return IntStream.rangeClosed(1, messages.size())
        .filter(place -> wanted.test(messages.get(place - 1)))
        .boxed()
        .toList();
  }

  public long rejected() {
    return count(FormResult.State.REJECTED);
  }

  public long duplicates() {
    return count(FormResult.State.DUPLICATE);
  }

  public long repeats() {
    return messages.stream().filter(message -> message.repeat() != null).count();
  }

  /** Those that are, or would be, booked or kept. */
  public long taken() {
    return messages.size() - rejected() - duplicates() - leftOut;
  }

  private long count(FormResult.State state) {
    return messages.stream().filter(message -> message.state() == state).count();
  }
}
