package boveda.settlement.reconciliation;

import boveda.settlement.model.Isin;
import java.time.LocalDate;
import java.util.Comparator;

/** A security on a date, in order of the date. */
public record DatedIsin(LocalDate date, Isin isin) implements Comparable<DatedIsin> {
  @Override
  public int compareTo(DatedIsin other) {
    return Comparator.comparing(DatedIsin::date)
        .thenComparing(DatedIsin::isin)
        .compare(this, other);
  }
}
