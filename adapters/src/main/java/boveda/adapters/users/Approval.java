package boveda.adapters.users;

import boveda.settlement.inbox.Bytes;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Reason;
import boveda.settlement.records.Row;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request that is processed only after a second person of its party approves it.
 *
 * @param id a digest of the party and the content, so that what is approved is what was shown
 * @param summary the submitted values, as a line of {@code field: value} for each
 * @param text its messages, with {@link #SEPARATOR} between them; empty if they are in a file
 * @param decision null while it waits
 * @param amount what it pays or receives; null if nothing, or if that is in several currencies
 * @param destination who is on the other side
 * @param replaces the unmatched instruction that it takes the place of
 */
public record Approval(
    String id,
    Party party,
    String form,
    String reference,
    String summary,
    String text,
    String askedBy,
    LocalDateTime askedAt,
    @Nullable Decision decision,
    @Nullable Money amount,
    @Nullable String destination,
    @Nullable Folio replaces,
    @Nullable File file)
    implements Row<String> {
  /** A form feed, which neither XML nor JSON may contain. */
  public static final String SEPARATOR = "\f";

  /**
   * An uploaded file, byte for byte.
   *
   * @param leftOut the places of the messages that are not to be sent, from 1
   */
  public record File(String name, Bytes content, List<Integer> leftOut) {}

  /**
   * Who decided, when and how.
   *
   * @param reason why it was declined
   * @param failure why it did not take effect, although it was approved
   * @param inputs where its messages are stored; null if none was sent
   */
  public record Decision(
      String author,
      LocalDateTime at,
      boolean approved,
      @Nullable String reason,
      @Nullable Reason failure,
      @Nullable Inputs inputs) {}

  /** An unbroken range of stored inputs. */
  public record Inputs(long first, long last) {}

  public Approval with(Decision made) {
    return new Approval(
        id,
        party,
        form,
        reference,
        summary,
        text,
        askedBy,
        askedAt,
        made,
        amount,
        destination,
        replaces,
        file);
  }

  @Override
  public String key() {
    return id;
  }

  @Override
  public boolean isOpen() {
    return decision == null;
  }
}
