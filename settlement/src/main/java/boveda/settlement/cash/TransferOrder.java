package boveda.settlement.cash;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Money;
import java.time.LocalDate;

/**
 * An {@code orden_transferencia}: pesos leave the depository.
 *
 * @param institution the SPEI key of the beneficiary's bank
 */
public record TransferOrder(
    Rail rail,
    LocalDate operatingDay,
    String trackingKey,
    String institution,
    String beneficiaryAccount,
    String beneficiaryName,
    Money amount,
    int numericReference,
    String concept)
    implements Notice {}
