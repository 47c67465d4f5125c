package boveda.routes.simulation;

import boveda.settlement.desk.Letter;

/** Some of the people around the depository. */
interface Actor {
  /** Plans the weekday that is starting. */
  void plan();

  /** Sees each letter, and answers those that are its business. */
  default void hear(Letter letter) {}
}
