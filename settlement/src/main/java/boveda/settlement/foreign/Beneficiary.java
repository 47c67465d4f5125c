package boveda.settlement.foreign;

import boveda.settlement.model.Bic;
import org.jspecify.annotations.Nullable;

/**
 * An account abroad that cash is paid to.
 *
 * @param bank the bank that keeps the account
 * @param intermediary the bank that it is reached through, if any
 */
public record Beneficiary(Bic bank, String account, String name, @Nullable Bic intermediary) {
  public Beneficiary {
    if (!account.matches("[A-Za-z0-9][A-Za-z0-9.-]{0,33}")) {
      throw new IllegalArgumentException(
          "an account is up to 34 letters, digits, dots or hyphens, without spaces");
    }
    if (name.isBlank() || name.length() > 140) {
      throw new IllegalArgumentException("a beneficiary's name is 1 to 140 characters");
    }
  }

  @Override
  public String toString() {
    return name
        + "; "
        + account
        + " at "
        + bank
        + (intermediary == null ? "" : " through " + intermediary);
  }
}
