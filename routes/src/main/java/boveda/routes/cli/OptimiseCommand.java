package boveda.routes.cli;

import boveda.adapters.terminal.ProgressLine;
import boveda.messages.csv.Csv;
import boveda.messages.queue.QueueFiles;
import boveda.messages.queue.QueueFiles.NamedTrade;
import boveda.settlement.cycle.CashNeed;
import boveda.settlement.cycle.Optimiser;
import boveda.settlement.cycle.Plan;
import boveda.settlement.cycle.Trade;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Money;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code boveda optimise}. It runs the engine's own planner, with no peaks trust. */
@Command(name = "optimise", description = "Runs one settlement cycle on a queue given as files.")
public final class OptimiseCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description =
          "A folder with trades.csv (oldest first), positions.csv, cash.csv and, optionally, links.csv.")
  private Path folder;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    QueueFiles files = QueueFiles.read(folder);
    files.problems().forEach(problem -> err.print(problem + "\n"));
    if (files.problems().isEmpty()) {
      run(files, err);
    }
    err.flush();
    return files.problems().isEmpty() ? 0 : 1;
  }

  private void run(QueueFiles files, PrintWriter err) {
    List<Trade> queue = files.trades().stream().map(NamedTrade::trade).toList();
    long start = System.nanoTime();
    Plan plan;
    try (ProgressLine progress = ProgressLine.open()) {
      progress.begin("Optimising " + CheckResults.count(queue.size(), "trade"));
      plan = new Optimiser().plan(queue, files.resources(), files.links());
    }
    double seconds = (System.nanoTime() - start) / 1e9;

    Csv csv = new Csv(spec.commandLine().getOut());
    csv.row(List.of("trade", "quantity", "amount"));
    BigDecimal value = Money.centavos(0).amount();
    int whole = 0;
    int inPart = 0;
    for (int i = 0; i < queue.size(); i++) {
      long titles = plan.titles().get(i);
      if (titles > 0) {
        BigDecimal amount = Money.centavos(queue.get(i).cashFor(titles)).amount();
        csv.row(Cells.row(files.trades().get(i).name(), titles, amount));
        value = value.add(amount);
        if (titles == queue.get(i).remaining()) {
          whole++;
        } else {
          inPart++;
        }
      }
    }
    spec.commandLine().getOut().flush();

    if (plan.fallback() != null) {
      err.print("warning: the plain pass ran, and may settle less: " + plan.fallback() + "\n");
    }
    err.print(
        String.format(
            Locale.ROOT,
            "Settled MXN %,.2f in %.2f s. Trades: %,d whole, %,d in part, %,d not at all.\n",
            value,
            seconds,
            whole,
            inPart,
            queue.size() - whole - inPart));
    err.print(describe(CashNeed.of(queue, plan)));
  }

  private static String describe(CashNeed need) {
    return String.format(
        Locale.ROOT,
        "That takes MXN %,.2f of cash, %.1f%% less than the MXN %,.2f of gross settlement.\n",
        new BigDecimal(need.net(), 2),
        100 * need.saving(),
        new BigDecimal(need.gross(), 2));
  }
}
