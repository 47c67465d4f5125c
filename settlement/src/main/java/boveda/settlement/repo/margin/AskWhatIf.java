package boveda.settlement.repo.margin;

import boveda.settlement.desk.Command;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Asks what the sender's next calls would be if prices moved by a percentage. */
public record AskWhatIf(String reference, BigDecimal shock, @Nullable String only)
    implements Command {
  public AskWhatIf {
    only = new Shock(shock, only).only();
  }
}
