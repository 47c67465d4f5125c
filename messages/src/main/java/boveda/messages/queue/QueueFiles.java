package boveda.messages.queue;

import boveda.messages.csv.CsvTable;
import boveda.settlement.cycle.Dependency;
import boveda.settlement.cycle.Resources;
import boveda.settlement.cycle.Trade;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What was read of a queue's folder. The trades are to be used only if there are no problems.
 *
 * @param trades oldest first
 * @param problems each names the file, the line, the column and the value
 * @param links those of links.csv, if the folder has one
 */
public record QueueFiles(
    List<NamedTrade> trades, Resources resources, List<String> problems, List<Dependency> links) {
  /** A queue without links. */
  public QueueFiles(List<NamedTrade> trades, Resources resources, List<String> problems) {
    this(trades, resources, problems, List.of());
  }

  /** A trade and what the file calls it. */
  public record NamedTrade(String name, Trade trade) {}

  public static QueueFiles read(Path folder) {
    QueueRows rows = new QueueRows();
    if (!Files.isDirectory(folder)) {
      return new QueueFiles(List.of(), rows, List.of(folder + ": there is no such folder"));
    }
    CsvTable trades = CsvTable.read(folder.resolve("trades.csv"), QueueRows.TRADES);
    CsvTable positions = CsvTable.read(folder.resolve("positions.csv"), QueueRows.POSITIONS);
    CsvTable cash = CsvTable.read(folder.resolve("cash.csv"), QueueRows.CASH);
    List<NamedTrade> queue = trades.rows(rows::trade);
    positions.rows(rows::position);
    cash.rows(rows::cash);
    List<String> problems = new ArrayList<>();
    trades.problems().forEach(problem -> problems.add("trades.csv, " + problem.describe()));
    positions.problems().forEach(problem -> problems.add("positions.csv, " + problem.describe()));
    cash.problems().forEach(problem -> problems.add("cash.csv, " + problem.describe()));
    List<Dependency> links = new ArrayList<>();
    if (trades.problems().isEmpty() && Files.exists(folder.resolve("links.csv"))) {
      CsvTable table = CsvTable.read(folder.resolve("links.csv"), LinkRows.LINKS);
      table.rows(new LinkRows(queue)::link).forEach(links::addAll);
      table.problems().forEach(problem -> problems.add("links.csv, " + problem.describe()));
    }
    return new QueueFiles(queue, rows, List.copyOf(problems), List.copyOf(links));
  }
}
