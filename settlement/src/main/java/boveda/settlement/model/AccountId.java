package boveda.settlement.model;

/** A securities account: the member's five digits, then four. */
public record AccountId(String value) implements Comparable<AccountId> {
  private static final String OWN_TRANSIT = "0030";
  private static final String THIRD_PARTY_TRANSIT = "0031";

  public AccountId {
    if (!isWellFormed(value)) {
      throw new IllegalArgumentException("an account is nine digits: the member's five, then four");
    }
  }

  public static AccountId of(String value) {
    return new AccountId(value);
  }

  public static boolean isWellFormed(String text) {
    return Digits.exactly(9, text);
  }

  /** Where a member's titles are frozen while they are on their way abroad. */
  public static AccountId transit(MemberId member, boolean thirdParty) {
    return new AccountId(member.value() + (thirdParty ? THIRD_PARTY_TRANSIT : OWN_TRANSIT));
  }

  public MemberId member() {
    return new MemberId(value.substring(0, 5));
  }

  public boolean isTransit() {
    return value.endsWith(OWN_TRANSIT) || value.endsWith(THIRD_PARTY_TRANSIT);
  }

  @Override
  public int compareTo(AccountId other) {
    return value.compareTo(other.value);
  }

  @Override
  public String toString() {
    return value;
  }
}
