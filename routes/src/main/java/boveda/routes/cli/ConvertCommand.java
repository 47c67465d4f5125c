package boveda.routes.cli;

import boveda.messages.Conversion;
import boveda.messages.Messages;
import boveda.messages.reading.Source;
import boveda.messages.writing.Written;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Standard;
import boveda.settlement.records.Clock;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code boveda convert}. A message that cannot be converted does not stop those behind it. */
@Command(
    name = "convert",
    description =
        "Translates instructions, cancellations, statuses and confirmations between FIN and ISO 20022, and warns of each field it cannot carry.")
public final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "mt|mx",
      description = "The standard to write.")
  private String to;

  @Option(
      names = "--sender",
      paramLabel = "BIC",
      converter = BicConverter.class,
      description = "The sender, for input without a header.")
  private @Nullable Bic sender;

  @Option(
      names = "--receiver",
      paramLabel = "BIC",
      converter = BicConverter.class,
      description =
          "The receiver, for input without a header. Default for a member's message: the depository.")
  private @Nullable Bic receiver;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "MT540-548, sese.020 and sese.023 to sese.027, or lines of the layout; - is standard input.")
  private List<Path> files;

  private boolean written;
  private boolean failed;

  /** Reports an invalid value with {@link Bic}'s own error message. */
  static final class BicConverter implements ITypeConverter<Bic> {
    @Override
    public Bic convert(String value) {
      try {
        return Bic.of(value.toUpperCase(Locale.ROOT));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  @Override
  public Integer call() {
    if (!to.equalsIgnoreCase("mt") && !to.equalsIgnoreCase("mx")) {
      throw new ParameterException(spec.commandLine(), "--to is mt or mx, not " + to);
    }
    Standard standard = to.equalsIgnoreCase("mt") ? Standard.MT : Standard.MX;
    Conversion.Defaults defaults =
        new Conversion.Defaults(sender, receiver, LocalDateTime.now(Clock.ZONE).withNano(0));
    Messages messages = new Messages();
    PrintWriter err = spec.commandLine().getErr();
    for (Path file : files) {
      try {
        Source source = OfflineReader.source(file);
        try (Excerpts excerpts = new Excerpts(source, err)) {
          messages.convert(
              source, standard, defaults, conversion -> print(file, conversion, excerpts));
        }
      } catch (IOException e) {
        err.println(OfflineReader.failure(file, e));
        failed = true;
      }
    }
    spec.commandLine().getOut().flush();
    err.flush();
    return failed ? 1 : 0;
  }

  private void print(Path file, Conversion conversion, Excerpts excerpts) {
    conversion.warnings().forEach(warning -> report(file, conversion, "warning: " + warning));
    Written message = conversion.message();
    if (message == null) {
      failed = true;
      report(file, conversion, "error: " + conversion.error());
      excerpts.show(conversion.reading());
    } else if (message.extension().equals("fin")) {
      // Several messages are separated as in an RJE file.
      spec.commandLine().getOut().print((written ? "$\r\n" : "") + message.text().strip() + "\r\n");
      written = true;
    } else {
      spec.commandLine().getOut().print(message.text().strip() + "\n");
    }
  }

  private void report(Path file, Conversion conversion, String remark) {
    spec.commandLine()
        .getErr()
        .print(Excerpts.printable(file + ":" + conversion.reading().line() + ": " + remark) + "\n");
  }
}
