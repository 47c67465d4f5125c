package boveda.settlement.penalties;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Money;
import java.time.LocalDate;
import java.util.List;

/** The custodian's MT537 with function PENA. */
public record CustodianPenalties(String reference, List<Item> items) implements Command {
  /**
   * One penalty of the custodian's.
   *
   * @param related the references of the instruction, of which one should be our folio
   * @param amount negative where our side pays
   * @param removed the custodian has withdrawn it
   * @param dates the days that it covers; at least one
   */
  public record Item(
      List<String> related,
      PenaltyType type,
      Money amount,
      boolean removed,
      List<LocalDate> dates) {}
}
