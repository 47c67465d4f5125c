package boveda.settlement.cash;

import boveda.settlement.desk.Command;
import boveda.settlement.desk.Notice;
import boveda.settlement.model.Money;
import java.time.LocalDate;

/**
 * A {@code devolucion}: our order comes back, or we send a deposit back.
 *
 * @param operatingDay that of the transfer that is returned
 * @param cause SPEI's cause: 1 for no such account
 */
public record TransferReturn(
    Rail rail, LocalDate operatingDay, String trackingKey, Money amount, int cause)
    implements Command, Notice {
  @Override
  public String reference() {
    return rail + "/return/" + operatingDay + "/" + trackingKey;
  }
}
