package boveda.settlement.model;

import java.util.List;

/** Whoever has channels to the depository: a member, or one of the parties named here. */
public record Party(String name) implements Comparable<Party> {
  public static final Party SPEI = new Party("spei");
  public static final Party EUROCLEAR = new Party("euroclear");
  public static final Party PRICES = new Party("prices");
  public static final Party OPERATOR = new Party("operator");
  public static final Party CNBV = new Party("cnbv");
  public static final Party BANXICO = new Party("banxico");
  public static final Party VENUE = new Party("venue");

  /** The parties other than members that may send. */
  public static final List<Party> SERVICES = List.of(SPEI, EUROCLEAR, PRICES, OPERATOR);

  /** The parties that only receive reports. */
  public static final List<Party> AUTHORITIES = List.of(CNBV, BANXICO, VENUE);

  public Party {
    boolean named =
        switch (name) {
          case "spei", "euroclear", "prices", "operator", "cnbv", "banxico", "venue" -> true;
          default -> false;
        };
    if (!named && !MemberId.isWellFormed(name)) {
      throw new IllegalArgumentException(
          "a party is a member's five digits, or spei, euroclear, prices or operator");
    }
  }

  public static Party of(String name) {
    return new Party(name);
  }

  public static Party of(MemberId member) {
    return new Party(member.value());
  }

  public boolean isMember() {
    return MemberId.isWellFormed(name);
  }

  /** The member that this party is. Ask {@link #isMember} first. */
  public MemberId member() {
    return new MemberId(name);
  }

  @Override
  public int compareTo(Party other) {
    return name.compareTo(other.name);
  }

  @Override
  public String toString() {
    return name;
  }
}
