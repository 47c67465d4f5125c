package boveda.messages;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.messages.reading.Limits;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.foreign.ForeignRules;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Standard;
import boveda.settlement.settings.Rules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads, validates and converts messages, with no market, database or broker. Bad input never
 * throws: it gives a result with its problems. One instance serves all threads, and is worth
 * keeping, as it loads each standard at its first use.
 */
public final class Messages {
  private static final Bic DEPOSITORY = Bic.of(Rules.DEPOSITORY_BIC.fallback());
  private static final Bic CUSTODIAN = Bic.of(ForeignRules.BIC.fallback());

  private final Bic depository;
  private final Inbound inbound;
  private final MessageCheck check;

  /** For the default depository, within the default limits. */
  public Messages() {
    this(DEPOSITORY, Limits.DEFAULT, null);
  }

  /** With a folder of official XSD files, ISO 20022 is validated against them too. */
  public Messages(Bic depository, Limits limits, @Nullable Path schemas) {
    this.depository = depository;
    inbound = new Inbound(limits, depository, CUSTODIAN, schemas);
    check = new MessageCheck(limits, depository, CUSTODIAN, schemas);
  }

  /** Each message of the text as the gateway reads it, in order; always at least one. */
  public List<Reading> read(String text) {
    return all(text, this::read);
  }

  /** The same for input of any size, with one message in memory at a time. */
  public void read(Source source, Consumer<Reading> readings) throws IOException {
    inbound.read(source, readings);
  }

  /** A verdict on each message of the text, whether it is to the depository or from it. */
  public List<Checked> check(String text) {
    return all(text, this::check);
  }

  /** The same for input of any size. */
  public void check(Source source, Consumer<Checked> verdicts) throws IOException {
    check.check(source, verdicts);
  }

  /**
   * Each instruction, cancellation, status or confirmation of the text in FIN or ISO 20022.
   *
   * @throws IllegalArgumentException if the standard is neither
   */
  public List<Conversion> convert(String text, Standard to, Conversion.Defaults defaults) {
    return all(text, (source, conversions) -> convert(source, to, defaults, conversions));
  }

  /** The same for input of any size. */
  public void convert(
      Source source, Standard to, Conversion.Defaults defaults, Consumer<Conversion> conversions)
      throws IOException {
    if (to == Standard.JSON) {
      throw new IllegalArgumentException("messages are converted to MT or MX");
    }
    try (SplitInput<?> input = inbound.formats().split(source)) {
      convertAll(input, new Converter(check, depository, to, defaults), conversions);
    }
  }

  private static <M> void convertAll(
      SplitInput<M> input, Converter converter, Consumer<Conversion> conversions)
      throws IOException {
    for (M message = input.next(); message != null; message = input.next()) {
      Conversion conversion = converter.convert(message, input.read(message));
      if (input.admit(conversion.reading())) {
        conversions.accept(conversion);
      }
    }
    input.remainder().map(reading -> converter.convert(reading, reading)).ifPresent(conversions);
  }

  private interface Pass<T> {
    void run(Source source, Consumer<T> results) throws IOException;
  }

  private static <T> List<T> all(String text, Pass<T> pass) {
    List<T> results = new ArrayList<>();
    try {
      pass.run(Source.of("", text.getBytes(UTF_8)), results::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(results);
  }
}
