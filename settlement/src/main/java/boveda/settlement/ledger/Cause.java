package boveda.settlement.ledger;

/** Why value moved. */
public enum Cause {
  /** The holdings that the books opened with. */
  OPENING,
  /** An instruction settled, whole or in part. */
  SETTLEMENT,
  /** Into transit or out of it again. */
  TRANSIT,
  DEPOSIT,
  WITHDRAWAL,
  /** Cash between members. */
  TRANSFER,
  /** A withdrawal came back. */
  RETURN,
  TRUST,
  /** An intraday repo with Banco de México was opened or repaid. */
  RSP,
  /** What an event gave to its holders, or took from them. */
  ENTITLEMENT,
  /** What an agent set aside for an event, or got back. */
  ISSUER_FUNDS,
  /** Into or out of a pledge account, or the trust for cash collateral. */
  COLLATERAL,
  /** What one side of a repo or of collateral passes to the other because of an event. */
  ADJUSTMENT,
  /** A duty, a penalty or another charge of the custodian's, or its refund. */
  CHARGE,
  /** The custodian took a settlement back. */
  REVERSAL,
  /** The operator booked something that the custodian did by itself. */
  CORRECTION,
  /** What a member lacked for a movement that the custodian made, or its repayment in titles. */
  SHORTFALL
}
