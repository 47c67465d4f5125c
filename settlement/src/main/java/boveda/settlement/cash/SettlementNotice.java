package boveda.settlement.cash;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * SPEI's or SIAC's {@code aviso_liquidacion}: a deposit, or the confirmation of our own order.
 *
 * @param trackingKey the clave de rastreo
 * @param orderingInstitution its SPEI key
 * @param beneficiaryAccount as it came: one that is nobody's CLABE is returned, not refused
 */
public record SettlementNotice(
    Rail rail,
    LocalDate operatingDay,
    String trackingKey,
    String orderingInstitution,
    String beneficiaryAccount,
    Money amount,
    @Nullable Integer numericReference,
    @Nullable String concept)
    implements Command {

  /** A transfer is unique by its sending institution, its operating day and its tracking key. */
  @Override
  public String reference() {
    return rail + "/" + orderingInstitution + "/" + operatingDay + "/" + trackingKey;
  }
}
