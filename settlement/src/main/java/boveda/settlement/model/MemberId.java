package boveda.settlement.model;

/** A member's number: two digits of id and three of folio. */
public record MemberId(String value) implements Comparable<MemberId> {
  public MemberId {
    if (!isWellFormed(value)) {
      throw new IllegalArgumentException("a member's number is five digits");
    }
  }

  public static MemberId of(String value) {
    return new MemberId(value);
  }

  public static boolean isWellFormed(String text) {
    return Digits.exactly(5, text);
  }

  @Override
  public int compareTo(MemberId other) {
    return value.compareTo(other.value);
  }

  @Override
  public String toString() {
    return value;
  }
}
