package boveda.settlement.model;

/** The family of messages that a party is addressed in. */
public enum Standard {
  /** SWIFT FIN, ISO 15022. */
  MT,
  /** ISO 20022. */
  MX,
  /** SPEI's messages, and whatever has no standard message. */
  JSON
}
