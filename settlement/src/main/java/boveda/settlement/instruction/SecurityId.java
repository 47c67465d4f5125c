package boveda.settlement.instruction;

import boveda.settlement.model.Isin;
import boveda.settlement.model.Ticker;
import org.jspecify.annotations.Nullable;

/** How an instruction names its security: by ISIN, by ticker, or by both. */
public record SecurityId(@Nullable Isin isin, @Nullable Ticker ticker) {
  public SecurityId {
    if (isin == null && ticker == null) {
      throw new IllegalArgumentException(
          "a security needs an ISIN, or tipo de valor, emisora and serie");
    }
  }

  public static SecurityId of(Isin isin) {
    return new SecurityId(isin, null);
  }

  @Override
  public String toString() {
    return String.valueOf(isin != null ? isin : ticker);
  }
}
