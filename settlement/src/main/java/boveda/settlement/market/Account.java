package boveda.settlement.market;

import boveda.settlement.model.AccountId;
import boveda.settlement.records.Row;

/**
 * A member's securities account.
 *
 * @param kind {@code own}, {@code third-party}, or another word that the market uses
 */
public record Account(AccountId id, String kind) implements Row<AccountId> {
  public Account {
    if (id.isTransit()) {
      throw new IllegalArgumentException(
          "transit accounts 0030 and 0031 exist without being listed");
    }
    if (!kind.matches("[a-z][a-z0-9-]{0,34}")) {
      throw new IllegalArgumentException(
          "an account's kind is a lower-case word such as own or third-party");
    }
  }

  public boolean isThirdParty() {
    return kind.equals("third-party");
  }

  @Override
  public AccountId key() {
    return id;
  }
}
