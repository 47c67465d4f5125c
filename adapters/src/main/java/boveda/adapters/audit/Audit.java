package boveda.adapters.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import boveda.adapters.store.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs each check of {@code checks.sql}, and follows the audit trail. A check is a query whose
 * every row is a sentence naming a fault.
 */
public final class Audit {
  private static final int MOST_FAULTS = 20;
  private static final String HEADING = "-- check: ";

  /** What one check found. It passed if there are no faults. */
  public record Finding(String check, List<String> faults) {}

  private Audit() {}

  public static List<Finding> run(Snapshot snapshot) {
    List<Finding> findings = new ArrayList<>();
    for (String section : script().split(HEADING, -1)) {
      int end = section.indexOf('\n');
      if (!section.startsWith("--") && end > 0) {
        String query = section.substring(end).strip().replaceFirst(";$", "");
        findings.add(
            new Finding(
                section.substring(0, end).strip(),
                snapshot
                    .sql()
                    .createQuery(query)
                    .setMaxRows(MOST_FAULTS)
                    .mapTo(String.class)
                    .list()));
      }
    }
    Trail.ALL.forEach(trail -> findings.add(trail.check(snapshot)));
    return findings;
  }

  /** Every fault of every check. */
  public static List<String> faults(Snapshot snapshot) {
    return run(snapshot).stream().flatMap(finding -> finding.faults().stream()).toList();
  }

  private static String script() {
    try (InputStream in = requireNonNull(Audit.class.getResourceAsStream("checks.sql"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
