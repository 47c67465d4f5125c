package boveda.routes.cli;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.mt.MtInstructionWriter;
import boveda.messages.mx.MxInstructionWriter;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.model.Bic;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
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
        "Translates between MT540-543 and sese.023, and warns of each field it cannot carry.")
public final class ConvertCommand implements Callable<Integer> {
  /** A zero in eighth place marks a BIC as not live. */
  private static final Bic NO_SENDER = Bic.of("XXXXMXX0");

  private static final ZoneId MEXICO_CITY = ZoneId.of("America/Mexico_City");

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
      description = "The receiver, for input without a header. Default: the depository.")
  private @Nullable Bic receiver;

  @Parameters(
      paramLabel = "FILE",
      description = "Instructions as MT540-543, sese.023 or lines of the layout.")
  private Path file;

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
    PrintWriter err = spec.commandLine().getErr();
    try {
      Source source = OfflineReader.source(file);
      try (Excerpts excerpts = new Excerpts(source, err)) {
        OfflineReader.inbound(null).read(source, reading -> convert(reading, excerpts));
      }
    } catch (IOException e) {
      err.println(OfflineReader.failure(file, e));
      failed = true;
    }
    spec.commandLine().getOut().flush();
    err.flush();
    return failed ? 1 : 0;
  }

  private void convert(Reading reading, Excerpts excerpts) {
    if (!reading.ok()) {
      fail(
          reading,
          "this "
              + (reading.type().equals(Reading.UNKNOWN) ? "input" : reading.type())
              + " is not converted");
      excerpts.show(reading);
    } else if (!(reading.submission().command() instanceof Instruct instruct)) {
      fail(
          reading,
          "this " + reading.type() + " is not a new instruction; only those are converted");
    } else if (reading.submission().header().copy()) {
      fail(reading, "this is marked as a copy, and would become an instruction that books");
    } else {
      reading
          .passedOver()
          .forEach(field -> report(reading, "warning: not carried: " + field.describe()));
      if (instruct.cashAccount() != null) {
        report(reading, "warning: not carried: the cash account " + instruct.cashAccount());
      }
      try {
        String text = to.equalsIgnoreCase("mt") ? mt(reading, instruct) : mx(reading, instruct);
        spec.commandLine().getOut().print(text);
        written = true;
      } catch (IllegalArgumentException e) {
        fail(reading, String.valueOf(e.getMessage()));
      }
    }
  }

  /** Several messages are separated as in an RJE file. */
  private String mt(Reading reading, Instruct instruct) {
    MtInstructionWriter.uncarried(instruct).forEach(loss -> report(reading, "warning: " + loss));
    Bic from = senderOf(reading);
    if (from == null) {
      report(
          reading,
          "warning: the input names no sender, so block 1 has " + NO_SENDER + "; give --sender");
    }
    String message =
        MtInstructionWriter.write(
            instruct, requireNonNullElse(from, NO_SENDER), receiverOf(reading));
    return (written ? "$\r\n" : "") + message + "\r\n";
  }

  private String mx(Reading reading, Instruct instruct) {
    MxInstructionWriter.uncarried(instruct)
        .forEach(loss -> report(reading, "warning: not carried: " + loss));
    Bic from = senderOf(reading);
    String message =
        from == null
            ? MxInstructionWriter.document(instruct)
            : MxInstructionWriter.write(
                instruct, from, receiverOf(reading), LocalDateTime.now(MEXICO_CITY).withNano(0));
    return message.stripTrailing() + "\n";
  }

  private @Nullable Bic senderOf(Reading reading) {
    Bic named = reading.submission().header().sender();
    return named != null ? named : sender;
  }

  private Bic receiverOf(Reading reading) {
    return requireNonNullElse(
        reading.submission().header().receiver(),
        requireNonNullElse(receiver, OfflineReader.DEPOSITORY));
  }

  private void fail(Reading reading, String cause) {
    failed = true;
    report(reading, "error: " + cause);
  }

  private void report(Reading reading, String remark) {
    spec.commandLine()
        .getErr()
        .print(Excerpts.printable(file + ":" + reading.line() + ": " + remark) + "\n");
  }
}
