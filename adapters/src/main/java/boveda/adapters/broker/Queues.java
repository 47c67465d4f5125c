package boveda.adapters.broker;

import boveda.settlement.model.Party;

/** The names of the queues. */
public final class Queues {
  /** Keeps, as they were received, the messages that expired or could not be taken in. */
  public static final String DEAD_LETTERS = "boveda.dead";

  static final String IN = "boveda.in.";
  static final String OUT = "boveda.out.";

  private Queues() {}

  public static String in(Party party) {
    return IN + party;
  }

  public static String out(Party party) {
    return OUT + party;
  }
}
