package boveda.adapters.admin;

import java.util.List;

/** What a running gateway knows about itself that its books do not show. */
public interface Vitals {
  /** A sentence for each thing that now keeps the whole node from its work. */
  List<String> problems();

  /** A sentence for each thing that needs a person, while the node serves everyone else. */
  List<String> warnings();

  long commits();

  long failedCommits();
}
