package boveda.routes.cli;

import boveda.adapters.terminal.ProgressLine;
import boveda.messages.Messages;
import boveda.messages.reading.Limits;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.model.Bic;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code boveda check}. It holds one message at a time, however large the file. */
@Command(
    name = "check",
    description =
        "Validates files of any format, to or from the depository, with no market at hand.")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Prints one JSON object a line for each message.")
  private boolean json;

  @Option(
      names = "--schemas",
      paramLabel = "DIR",
      description = "Also validates ISO 20022 against the official schemas in this folder.")
  private @Nullable Path schemas;

  @Option(
      names = "--depository",
      paramLabel = "BIC",
      description =
          "The depository's BIC, if it is not the default. Its messages are held to the whole standard.")
  private @Nullable String depository;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "FIN, ISO 20022, JSON, a price vector or the layout; - is standard input.")
  private List<Path> files;

  private long messages;
  private long bad;

  @Override
  public Integer call() {
    if (schemas != null && !Files.isDirectory(schemas)) {
      throw new ParameterException(spec.commandLine(), "--schemas: there is no folder " + schemas);
    }
    Messages check = new Messages(depository(), Limits.DEFAULT, schemas);
    PrintWriter out = spec.commandLine().getOut();
    boolean allOpened = true;
    try (ProgressLine progress = ProgressLine.open()) {
      for (Path file : files) {
        try {
          progress.begin("Checking " + file.getFileName());
          check(check, file, out, progress);
        } catch (IOException e) {
          out.flush();
          PrintWriter err = spec.commandLine().getErr();
          progress.printAbove(err, () -> err.println(OfflineReader.failure(file, e)));
          allOpened = false;
        }
      }
    }
    if (!json && messages > 1) {
      out.print(
          CheckResults.count(messages, "message")
              + ": "
              + (messages - bad)
              + " ok, "
              + bad
              + " bad\n");
    }
    out.flush();
    return allOpened && bad == 0 ? 0 : 1;
  }

  private Bic depository() {
    try {
      return depository == null ? OfflineReader.DEPOSITORY : Bic.of(depository);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), "--depository: " + e.getMessage(), e);
    }
  }

  private void check(Messages check, Path file, PrintWriter out, ProgressLine progress)
      throws IOException {
    Source source = OfflineReader.source(file);
    try (Excerpts excerpts = new Excerpts(source, out)) {
      check.check(
          source,
          checked -> {
            Reading reading = checked.reading();
            messages++;
            bad += reading.ok() ? 0 : 1;
            progress.advance(1);
            progress.printAbove(
                out,
                () -> {
                  if (json) {
                    out.print(CheckResults.json(file, checked) + "\n");
                  } else {
                    out.print(CheckResults.prose(file, checked) + "\n");
                    excerpts.show(reading);
                    checked
                        .warnings()
                        .forEach(warning -> out.print("  warning: " + warning.describe() + "\n"));
                    CheckResults.remarks(reading)
                        .forEach(remark -> out.print("  " + remark + "\n"));
                  }
                });
          });
    }
  }
}
