package boveda.settlement.whatif;

import boveda.settlement.model.Report;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Reads a what-if's tables by name. */
public final class Tables {
  private Tables() {}

  /** The given columns of each row, joined by commas. */
  public static List<String> rows(List<Report> tables, String name, String... columns) {
    Report table = tables.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
    return table.rows().stream()
        .map(
            row ->
                Arrays.stream(columns)
                    .map(column -> row.get(table.columns().indexOf(column)))
                    .collect(Collectors.joining(",")))
        .toList();
  }
}
