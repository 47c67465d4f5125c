package boveda.messages;

import boveda.messages.filetransfer.LayoutFormat;
import boveda.messages.reading.Limits;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.model.Bic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads input of every format; the content decides which. It is shared by all threads. */
public final class Inbound {
  private final Formats formats;

  /** The schemas are a folder of official XSD files, against which ISO 20022 is also validated. */
  public Inbound(Limits limits, Bic depository, Bic euroclear, @Nullable Path schemas) {
    formats = new Formats(limits, depository, euroclear, schemas);
  }

  /**
   * Gives a reading for each message in order, and always at least one. Bad input never throws, and
   * whatever the consumer throws is passed on as it is.
   */
  public void read(Source source, Consumer<Reading> readings) throws IOException {
    try (SplitInput<?> input = formats.split(source)) {
      input.readAll(readings);
    }
  }

  /**
   * Reads a stored {@link Reading#text} again, to the same submission.
   *
   * @param reference its command's, which a layout line cannot give by itself
   * @param source the name of the file that it came in, which is a price vector's vendor
   */
  public Reading reread(String type, @Nullable String reference, String source, String text) {
    if (type.equals(Reading.LAYOUT) && reference != null) {
      return formats.layout().read(new LayoutFormat.Line(text, 1, reference));
    }
    List<Reading> readings = new ArrayList<>();
    try (SplitInput<?> input = formats.splitStored(source, text)) {
      input.readAll(readings::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return readings.get(0);
  }

  /** Whether the source is empty, or seems to stop inside a message. Only its ends are read. */
  public boolean endsMidMessage(Source source) throws IOException {
    return formats.endsMidMessage(source);
  }

  /** Loads now what would otherwise delay the first ISO 20022 message. */
  public void warmUp() {
    formats.iso20022().warmUp();
  }

  Formats formats() {
    return formats;
  }
}
