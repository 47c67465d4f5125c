package boveda.adapters.broker;

import boveda.settlement.model.Party;

/** The names of the queues. */
public final class Queues {
  /** Keeps, as they were received, the messages that expired or could not be taken in. */
  public static final String DEAD_LETTERS = "boveda.dead";

  /** The message property that stands for a file's name. */
  public static final String FILE_NAME = "fileName";

  /** The message property that holds the body's detached CMS signature. */
  public static final String SIGNATURE = "signature";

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
