package boveda.messages.mt.write;

import boveda.messages.mt.syntax.FinText;
import boveda.settlement.model.CharacterSet;
import boveda.settlement.model.FinLines;
import java.util.ArrayList;
import java.util.List;

/**
 * Free text as lines. No line starts with a colon or a hyphen, which would start a field or end the
 * message.
 */
public final class LineWrapper {
  private static final String CONTINUED = "//";
  private static final String ELLIPSIS = "...";

  private LineWrapper() {}

  /** At most {@code maxLines} lines of 35 characters; none for blank text. */
  public static List<String> lines(String text, int maxLines) {
    return wrap(CharacterSet.transliterate(text), "", FinText.LINE_WIDTH, maxLines);
  }

  /** A member's text, laid out to read back unchanged wherever it can be. */
  static List<String> whole(String text, int maxLines) {
    return FinLines.ofText(text, maxLines).orElseGet(() -> lines(text, maxLines));
  }

  /** The same for a party's name. A slash that the network would refuse becomes a full stop. */
  static List<String> name(String name, int maxLines) {
    return FinLines.ofName(name, maxLines)
        .orElseGet(
            () ->
                lines(name, maxLines).stream()
                    .map(line -> line.replaceAll("^/|/$|(?<=/)/", "."))
                    .toList());
  }

  /**
   * A code between slashes and its text. Continuation lines start with two slashes, so that text is
   * never read as a code.
   */
  static List<String> coded(String code, String text, int width, int maxLines) {
    return wrap("/" + code + "/" + CharacterSet.transliterate(text), CONTINUED, width, maxLines);
  }

  private static List<String> wrap(String text, String continuation, int width, int maxLines) {
    List<String> lines = split(text, continuation, width, maxLines, true);
    if (lines.size() > maxLines) {
      lines = split(text, continuation, width, maxLines, false);
    }
    if (lines.size() > maxLines) {
      String last = lines.get(maxLines - 1);
      lines = new ArrayList<>(lines.subList(0, maxLines - 1));
      lines.add(last.substring(0, Math.min(last.length(), width - ELLIPSIS.length())) + ELLIPSIS);
    }
    return lines;
  }

  /**
   * Returns at most one line over the limit, to show an overflow. A line that ends with a word is
   * never full: see {@link FinText#unwrapped}.
   */
  private static List<String> split(
      String text, String continuation, int width, int maxLines, boolean byWord) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length() && lines.size() <= maxLines) {
      String prefix = lines.isEmpty() ? "" : continuation;
      int end = Math.min(text.length(), start + width - prefix.length());
      int space = byWord && end < text.length() ? lastBreak(text, start, end) : -1;
      String line = (prefix + text.substring(start, space < 0 ? end : space)).stripTrailing();
      start = space < 0 ? end : space + 1;
      if (!line.isEmpty()) {
        // After the tag, the first line may start with anything.
        lines.add(!lines.isEmpty() && isDelimiter(line.charAt(0)) ? "." + line.substring(1) : line);
      }
    }
    return lines;
  }

  private static int lastBreak(String text, int start, int end) {
    for (int i = end - 1; i > start; i--) {
      if (text.charAt(i) == ' ' && !isDelimiter(text.charAt(i + 1))) {
        return i;
      }
    }
    return -1;
  }

  static boolean isDelimiter(char c) {
    return c == ':' || c == '-';
  }
}
