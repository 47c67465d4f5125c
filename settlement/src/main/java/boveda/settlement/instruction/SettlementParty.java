package boveda.settlement.instruction;

import boveda.settlement.model.Bic;
import org.jspecify.annotations.Nullable;

/**
 * A party in the other side's chain, known by a BIC, by a code under a scheme, or by name.
 *
 * @param scheme who issued the code: {@code INDE} here, {@code ECLR} at Euroclear
 * @param account its safekeeping account
 */
public record SettlementParty(
    @Nullable Bic bic,
    @Nullable String scheme,
    @Nullable String code,
    @Nullable String name,
    @Nullable String account) {

  /** The scheme under which a code is a member's number. */
  public static final String MEMBER_SCHEME = "INDE";

  public SettlementParty {
    if (bic == null && (scheme == null || code == null) && name == null) {
      throw new IllegalArgumentException("a party needs a BIC, a code with its scheme, or a name");
    }
  }

  public static SettlementParty of(Bic bic, @Nullable String account) {
    return new SettlementParty(bic, null, null, null, account);
  }

  public static SettlementParty coded(String scheme, String code, @Nullable String account) {
    return new SettlementParty(null, scheme, code, null, account);
  }

  public static SettlementParty named(String name, @Nullable String account) {
    return new SettlementParty(null, null, null, name, account);
  }

  @Override
  public String toString() {
    return bic != null ? bic.value() : code != null ? scheme + "/" + code : String.valueOf(name);
  }
}
