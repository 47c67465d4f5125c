package boveda.adapters.portal.html;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text whose gaps, such as {@code {amount}}, are filled in. Pages stress what fills them. */
public final class Sentence {
  private static final Pattern BRACE = Pattern.compile("[{}]");

  private static final Pattern TITLES = Pattern.compile("(\\{titles} (?:title|título))s");

  /** A run of the text itself, or what fills one gap. */
  public record Part(String text, boolean filled) {}

  private Sentence() {}

  public static List<Part> of(String text, Map<String, String> words) {
    String[] parts =
        BRACE.split(
            "1".equals(words.get("titles")) ? TITLES.matcher(text).replaceAll("$1") : text, -1);
    return IntStream.range(0, parts.length)
        .mapToObj(
            i ->
                i % 2 == 0
                    ? new Part(parts[i], false)
                    : new Part(words.getOrDefault(parts[i], ""), true))
        .toList();
  }
}
