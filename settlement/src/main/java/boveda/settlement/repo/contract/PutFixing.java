package boveda.settlement.repo.contract;

import boveda.settlement.desk.Command;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;

/** The operator gives or corrects one business day's reference rate. */
public record PutFixing(
    String reference, String by, String name, LocalDate date, BigDecimal percent)
    implements Command {
  public PutFixing {
    if (name.isBlank() || name.length() > 35) {
      throw new IllegalArgumentException("a reference rate's name is 1 to 35 characters");
    }
    name = name.strip().toUpperCase(Locale.ROOT);
    Premiums.checkRate(percent);
  }
}
