package boveda.settlement.instruction;

/** The way an instruction settles. */
public enum Route {
  /** With another instruction here, which it must match. */
  MARKET,
  /** Free, between two accounts of one member, on this instruction alone. */
  OWN_TRANSFER,
  /** Titles enter the local vault. */
  DEPOSIT,
  /** Titles leave the local vault. */
  WITHDRAWAL,
  /** Through the custodian. */
  CROSS_BORDER
}
