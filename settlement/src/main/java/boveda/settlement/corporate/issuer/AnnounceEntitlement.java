package boveda.settlement.corporate.issuer;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Isin;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An agent announces an entitlement, or replaces the terms of one.
 *
 * @param event the one to replace: its folio, or the reference that first announced it
 * @param recordDate the business day before the payment, unless it is given
 * @param differentiated whether the agent may set each holder's amount
 */
public record AnnounceEntitlement(
    String reference,
    @Nullable String event,
    Isin isin,
    @Nullable LocalDate recordDate,
    LocalDate paymentDate,
    Benefit benefit,
    @Nullable Boolean differentiated,
    @Nullable String narrative)
    implements Command {}
