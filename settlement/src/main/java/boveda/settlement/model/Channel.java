package boveda.settlement.model;

/** How a message travels between a party and the depository. */
public enum Channel {
  QUEUE,
  FOLDER
}
