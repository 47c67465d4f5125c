package boveda.messages.mt.write;

import boveda.messages.mt.syntax.CharacterSet;
import boveda.messages.mt.syntax.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * Free text as lines. No line starts with a colon or a hyphen, which would start a field or end the
 * message.
 */
final class Wrapping {
  private static final String CONTINUED = "//";
  private static final String CUT = "...";

  private Wrapping() {}

  /** At most so many lines of 35 characters; none for blank text. */
  static List<String> lines(String text, int most) {
    return wrap(CharacterSet.mapped(text), "", Values.LINE_WIDTH, most);
  }

  /**
   * A code between slashes and its text. Further lines start with two, so text never passes for a
   * code.
   */
  static List<String> coded(String code, String text, int width, int most) {
    return wrap("/" + code + "/" + CharacterSet.mapped(text), CONTINUED, width, most);
  }

  private static List<String> wrap(String text, String lead, int width, int most) {
    List<String> lines = cut(text, lead, width, most, true);
    if (lines.size() > most) {
      lines = cut(text, lead, width, most, false);
    }
    if (lines.size() > most) {
      String last = lines.get(most - 1);
      lines = new ArrayList<>(lines.subList(0, most - 1));
      lines.add(last.substring(0, Math.min(last.length(), width - CUT.length())) + CUT);
    }
    return lines;
  }

  /**
   * Stops one line past the most. A line that ends with a word is never full: see {@link
   * Values#unwrapped}.
   */
  private static List<String> cut(String text, String lead, int width, int most, boolean byWord) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length() && lines.size() <= most) {
      String prefix = lines.isEmpty() ? "" : lead;
      int end = Math.min(text.length(), start + width - prefix.length());
      int space = byWord && end < text.length() ? lastBreak(text, start, end) : -1;
      String line = (prefix + text.substring(start, space < 0 ? end : space)).stripTrailing();
      start = space < 0 ? end : space + 1;
      if (!line.isEmpty()) {
        // After the tag, the first line may start with anything.
        lines.add(!lines.isEmpty() && isStructure(line.charAt(0)) ? "." + line.substring(1) : line);
      }
    }
    return lines;
  }

  private static int lastBreak(String text, int start, int end) {
    for (int i = end - 1; i > start; i--) {
      if (text.charAt(i) == ' ' && !isStructure(text.charAt(i + 1))) {
        return i;
      }
    }
    return -1;
  }

  static boolean isStructure(char c) {
    return c == ':' || c == '-';
  }
}
