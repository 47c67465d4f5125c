package boveda.settlement.cash;

import boveda.settlement.desk.Reply;
import boveda.settlement.instruction.Status;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Reason;
import boveda.settlement.records.Row;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Pesos that left a member's account.
 *
 * @param reference the member's; for a sweep, its tracking key
 * @param beneficiary the account that it was paid to
 * @param rail null for a transfer inside the depository
 */
public record CashPayment(
    Folio folio,
    Kind kind,
    MemberId member,
    String reference,
    Reply reply,
    LocalDate day,
    Money amount,
    String beneficiary,
    @Nullable Rail rail,
    Status status,
    @Nullable Reason reason)
    implements Row<Folio> {

  private static final String TRACKING_PREFIX = "BOV";

  /** Why it was paid. */
  public enum Kind {
    WITHDRAWAL,
    TRANSFER,
    SWEEP
  }

  /** The clave de rastreo of the order with this folio. */
  public static String trackingKey(Folio folio) {
    return TRACKING_PREFIX + folio;
  }

  static Optional<Folio> folioOf(String trackingKey) {
    return trackingKey.startsWith(TRACKING_PREFIX)
        ? Folio.parse(trackingKey.substring(TRACKING_PREFIX.length()))
        : Optional.empty();
  }

  CashPayment with(Status next, @Nullable Reason why) {
    return new CashPayment(
        folio, kind, member, reference, reply, day, amount, beneficiary, rail, next, why);
  }

  CashAccounts.Move move(String orderingParty, String narrative) {
    return new CashAccounts.Move(member, folio, reference, amount, reply, orderingParty, narrative);
  }

  @Override
  public Folio key() {
    return folio;
  }

  @Override
  public boolean isOpen() {
    return status == Status.APPROVED;
  }
}
