package boveda.messages.mx.xml;

import boveda.messages.mx.xml.Token.Kind;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream into tags and text. Unlike a parser it continues after a fault, so that the
 * messages after a bad one are still read.
 */
final class Tokenizer {
  private static final int END = -1;
  private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s");

  private final Reader reader;
  private final int limit;
  private final char[] buffer = new char[1024];
  private final StringBuilder text = new StringBuilder();
  private final LineCounter position;
  private int next;
  private int filled;

  /** Of a token longer than the limit, only enough is kept to show that it is. */
  Tokenizer(Reader reader, int limit, int firstLine) {
    this.position = new LineCounter(firstLine, 1);
    this.reader = reader;
    this.limit = limit;
  }

  /** The next token, or null at the end. */
  @Nullable Token next() throws IOException {
    if (peek() == END) {
      return null;
    }
    int line = position.line();
    int column = position.column();
    text.setLength(0);
    Kind kind = take("<") ? markup() : characters();
    return new Token(kind, name(kind), text.toString(), line, column);
  }

  private Kind characters() throws IOException {
    while (peek() != END && peek() != '<') {
      takeRun(false);
    }
    return Kind.TEXT;
  }

  private Kind markup() throws IOException {
    if (take("?")) {
      Kind kind = until('?', 1, Kind.COMMENT_OR_INSTRUCTION);
      return kind == Kind.COMMENT_OR_INSTRUCTION && DECLARATION.matcher(text).lookingAt()
          ? Kind.DECLARATION
          : kind;
    }
    if (!take("!")) {
      return tag(take("/") ? Kind.END : Kind.START);
    }
    if (take("--")) {
      return until('-', 2, Kind.COMMENT_OR_INSTRUCTION);
    }
    if (take("[CDATA[")) {
      return until(']', 2, Kind.TEXT);
    }
    Kind kind = take("DOCTYPE") ? Kind.DOCTYPE : Kind.BROKEN;
    characters();
    return kind;
  }

  private Kind tag(Kind kind) throws IOException {
    char quote = 0;
    char previous = 0;
    while (peek() != END && peek() != '<') {
      char c = takeRun(true);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '>') {
        return kind == Kind.START && previous == '/' ? Kind.EMPTY : kind;
      }
      previous = c;
    }
    return Kind.BROKEN;
  }

  /** Reads up to a closing bracket that follows this many marks. */
  private Kind until(char mark, int count, Kind kind) throws IOException {
    int run = 0;
    while (peek() != END) {
      char c = take();
      if (c == '>' && run >= count) {
        return kind;
      }
      run = c == mark ? run + 1 : 0;
    }
    return Kind.BROKEN;
  }

  private String name(Kind kind) {
    if (kind != Kind.START && kind != Kind.EMPTY && kind != Kind.END) {
      return "";
    }
    int from = kind == Kind.END ? 2 : 1;
    int to = from;
    while (to < text.length() && " \t\r\n/>".indexOf(text.charAt(to)) < 0) {
      to++;
    }
    return text.substring(from, to);
  }

  /** Takes as much of the expected text as is there, and says whether all of it was. */
  private boolean take(String expected) throws IOException {
    for (int i = 0; i < expected.length(); i++) {
      if (peek() != expected.charAt(i)) {
        return false;
      }
      take();
    }
    return true;
  }

  private char take() {
    char c = buffer[next++];
    position.advance(c);
    if (text.length() <= limit) {
      text.append(c);
    }
    return c;
  }

  /**
   * Takes all characters up to the next delimiter, or else that delimiter, and returns the last.
   * Copying by the run is several times faster.
   */
  private char takeRun(boolean inTag) {
    int end = next;
    while (end < filled && !isDelimiter(buffer[end], inTag)) {
      position.advance(buffer[end++]);
    }
    if (end == next) {
      return take();
    }
    text.append(buffer, next, Math.min(end - next - 1, limit - text.length()) + 1);
    next = end;
    return buffer[end - 1];
  }

  private static boolean isDelimiter(char c, boolean inTag) {
    return c == '<' || (inTag && (c == '>' || c == '"' || c == '\''));
  }

  private int peek() throws IOException {
    while (next == filled) {
      int count = reader.read(buffer);
      if (count < 0) {
        return END;
      }
      next = 0;
      filled = count;
    }
    return buffer[next];
  }
}
