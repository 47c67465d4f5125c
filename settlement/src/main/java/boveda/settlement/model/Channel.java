package boveda.settlement.model;

/** How a message travels between a party and the depository. */
public enum Channel {
  QUEUE,
  FOLDER,
  /** A form or an API call. Nothing is sent this way. */
  PORTAL,
  /** One of the operator's own routes, into {@code boveda:in}. Nothing is sent this way. */
  ROUTE,
  /** A message that is posted whole. What goes this way waits in the outbox to be fetched. */
  HTTP;

  /** Where the answers go to what came this way. */
  public Channel answers() {
    return this == FOLDER || this == HTTP ? this : QUEUE;
  }
}
