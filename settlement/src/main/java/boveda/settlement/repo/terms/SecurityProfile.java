package boveda.settlement.repo.terms;

import boveda.settlement.model.Isin;
import boveda.settlement.records.Row;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What haircuts and eligibility need to know of a security. */
public record SecurityProfile(Isin isin, @Nullable LocalDate maturity, @Nullable String rating)
    implements Row<Isin> {
  static String ratingNamed(String rating) {
    if (!rating.matches("[A-Za-z0-9+().-]{1,16}")) {
      throw new IllegalArgumentException(
          "a rating is up to 16 characters with no space, such as mxAA+");
    }
    return rating.toUpperCase(Locale.ROOT);
  }

  @Override
  public Isin key() {
    return isin;
  }
}
