package boveda.adapters.admin;

import java.util.List;

/** What a running gateway knows about itself that its books do not show. */
public interface Vitals {
  /** A sentence for each thing that is wrong now. */
  List<String> problems();

  long commits();

  long failedCommits();
}
