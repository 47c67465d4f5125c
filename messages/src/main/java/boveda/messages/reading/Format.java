package boveda.messages.reading;

import java.io.IOException;
import java.util.function.Consumer;

/** One inbound format. An implementation is shared by all threads. */
public interface Format {
  /** Whether text that starts with these characters, leading blanks aside, is in this format. */
  boolean recognises(String start);

  /**
   * Splits the text and reads each message in order, holding one in memory at a time. All that is
   * not blank is accounted for by some reading, and bad input never throws.
   */
  void read(Text text, Consumer<Reading> readings) throws IOException;
}
