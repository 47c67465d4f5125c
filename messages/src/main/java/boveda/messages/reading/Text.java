package boveda.messages.reading;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** A file or a queue message as characters. It can be read more than once. */
public interface Text {
  /** The file's name without its folder; empty for a queue message that has none. */
  String name();

  /** From the start, without a byte-order mark or a final Ctrl-Z. Line ends are as they came. */
  Reader open() throws IOException;

  static Text of(String name, String content) {
    return new Text() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Reader open() {
        return new StringReader(content);
      }
    };
  }
}
