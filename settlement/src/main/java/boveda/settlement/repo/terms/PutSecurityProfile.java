package boveda.settlement.repo.terms;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Isin;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The operator gives a security's maturity and rating, in place of any before. */
public record PutSecurityProfile(
    String reference, String by, Isin isin, @Nullable LocalDate maturity, @Nullable String rating)
    implements Command {
  public PutSecurityProfile {
    rating = rating == null ? null : SecurityProfile.ratingNamed(rating);
  }
}
