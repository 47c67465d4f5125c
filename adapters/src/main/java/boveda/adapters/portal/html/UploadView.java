package boveda.adapters.portal.html;

import boveda.adapters.portal.capture.ApprovalPolicy;
import boveda.adapters.portal.capture.CommandFacts;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.review.MessageLine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's messages, before or after they are sent.
 *
 * @param token names the file that waits to be sent; empty once it has been
 * @param secondPerson why it would wait for one; null if it would not
 * @param tried whether the engine has seen the messages, or only their reader
 */
public record UploadView(
    String name,
    String token,
    CommandFacts total,
    List<MessageLine> messages,
    ApprovalPolicy.@Nullable Ground secondPerson,
    boolean tried) {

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
    return messages.size() - rejected() - duplicates();
  }

  private long count(FormResult.State state) {
    return messages.stream().filter(message -> message.state() == state).count();
  }
}
