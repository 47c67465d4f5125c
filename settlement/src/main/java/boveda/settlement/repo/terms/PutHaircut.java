package boveda.settlement.repo.terms;

import boveda.settlement.desk.Command;
import boveda.settlement.market.Haircut;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The operator adds or changes a haircut. Without {@code maxDays} it is for any term. */
public record PutHaircut(
    String reference, String by, String tv, @Nullable Long maxDays, BigDecimal percent)
    implements Command {
  public PutHaircut {
    tv = haircut(tv, maxDays, percent).key().tv();
  }

  Haircut haircut() {
    return haircut(tv, maxDays, percent);
  }

  private static Haircut haircut(String tv, @Nullable Long maxDays, BigDecimal percent) {
    return new Haircut(
        new Haircut.Key(
            tv, maxDays == null ? Haircut.ANY_TERM : (int) Math.min(maxDays, Haircut.ANY_TERM)),
        percent);
  }
}
