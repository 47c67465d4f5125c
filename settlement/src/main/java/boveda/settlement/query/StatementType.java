package boveda.settlement.query;

/** The statements that a member can ask for. */
public enum StatementType {
  /** MT535 or semt.002. */
  HOLDINGS,
  /** MT536 or semt.017. */
  MOVEMENTS,
  /** MT537 or semt.018. */
  PENDING,
  /** MT950 or camt.053. */
  CASH,
  /** MT940 or camt.053. */
  CUSTOMER_CASH,
  /** MT942 or camt.052. */
  INTERIM_CASH,
  /** MT941, or a camt.052 without entries. */
  CASH_BALANCE;

  public boolean isOfCash() {
    return this != HOLDINGS && this != MOVEMENTS && this != PENDING;
  }

  /** Whether it states one moment, and not a period. */
  public boolean isOfOneDate() {
    return this == HOLDINGS || this == PENDING;
  }
}
