package boveda.settlement.penalties;

/** Who is at fault on a day, and so pays the other. */
public enum Payer {
  MEMBER,
  COUNTERPARTY,
  BOTH
}
