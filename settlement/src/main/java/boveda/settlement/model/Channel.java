package boveda.settlement.model;

/** How a message travels between a party and the depository. */
public enum Channel {
  QUEUE,
  FOLDER,
  /** A form or an API call. Nothing is sent this way. */
  PORTAL;

  /** Where the answers go to what came this way. */
  public Channel answers() {
    return this == PORTAL ? QUEUE : this;
  }
}
