package boveda.settlement.model;

/** How the depository signs what a party is sent. */
public enum OutputSignature {
  NONE,
  /** An HMAC of each message, with the party's LAU key. */
  LAU,
  /** A detached signature of each file or queue message, with the depository's key. */
  CMS
}
