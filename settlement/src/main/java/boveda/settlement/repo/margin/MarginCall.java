package boveda.settlement.repo.margin;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Money;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A call for collateral: a colr.003. Both sides get the same one.
 *
 * @param valuation its number; a corrected call comes again under the same
 * @param amount the creditor's whole net exposure
 * @param returnAmount the part of it that is the creditor's own collateral
 * @param threshold the maintenance level plus minimum transfer that the exposure has exceeded
 * @param dueBy null if it came too late to be met that day
 */
public record MarginCall(
    long valuation,
    LocalDate valuationDate,
    Side creditor,
    Side debtor,
    Money amount,
    Money returnAmount,
    Money threshold,
    @Nullable LocalDateTime dueBy)
    implements Notice {
  /** One of the two accounts, and its member's BIC. */
  public record Side(AccountId account, Bic bic) {}
}
