package boveda.routes.home;

import java.util.List;

/**
 * The input, the settings or the books are at fault. Its lines are for a person, who needs no stack
 * trace.
 */
public final class Complaint extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Complaint(String message) {
    super(message);
  }

  /** Complains if there is anything to. */
  public static void ofAny(List<String> problems) {
    if (!problems.isEmpty()) {
      throw new Complaint(String.join("\n", problems));
    }
  }
}
