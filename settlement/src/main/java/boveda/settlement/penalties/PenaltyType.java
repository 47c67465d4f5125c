package boveda.settlement.penalties;

/** The two kinds of penalty. */
public enum PenaltyType {
  /** For a day before a late match. */
  LMFP,
  /** For a day on which a matched instruction failed to settle. */
  SEFP
}
