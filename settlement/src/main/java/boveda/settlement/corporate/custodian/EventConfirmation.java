package boveda.settlement.corporate.custodian;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Quantity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The custodian's MT566: what an event moved in the omnibus account.
 *
 * @param option null where it is not numbered
 * @param balance the holding that it is for
 * @param links the references that it links to
 */
public record EventConfirmation(
    String reference,
    String event,
    String type,
    Purpose purpose,
    Isin isin,
    String account,
    @Nullable Integer option,
    String optionType,
    @Nullable Quantity balance,
    @Nullable BigDecimal taxPercent,
    @Nullable LocalDate date,
    List<Titles> titles,
    List<Cash> cash,
    List<String> links)
    implements Command {
  /** What it confirms. */
  public enum Purpose {
    PAYMENT,
    REVERSAL,
    CLAIM
  }

  /** Titles that were credited or debited. */
  public record Titles(boolean credit, Isin isin, Quantity quantity) {}

  /**
   * Cash that was credited or debited.
   *
   * @param tax withheld from it, in minor units
   * @param fees taken from it, likewise
   */
  public record Cash(boolean credit, Money posted, long tax, long fees, boolean inLieu) {}
}
