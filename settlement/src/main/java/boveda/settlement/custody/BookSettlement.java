package boveda.settlement.custody;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The operator books a settlement that the custodian made and whose confirmation could not be
 * booked.
 *
 * @param amount the cash that moved; none for a free instruction
 */
public record BookSettlement(
    String reference,
    String by,
    String folio,
    long titles,
    @Nullable Money amount,
    LocalDate settledOn)
    implements Command {}
