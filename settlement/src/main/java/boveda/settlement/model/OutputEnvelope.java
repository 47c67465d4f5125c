package boveda.settlement.model;

/** What goes around the FIN and ISO 20022 messages that a party is sent. */
public enum OutputEnvelope {
  NONE,
  /** A DataPDU of Alliance's XML version 2. */
  ALLIANCE,
  /** A DataPDU that, in a file, follows Alliance's binary prefix. */
  ALLIANCE_FILE
}
