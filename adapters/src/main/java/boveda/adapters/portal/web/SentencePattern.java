package boveda.adapters.portal.web;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One line of the catalogue: an English sentence with gaps for its values, and its translation.
 *
 * @param english the text before, between and after the gaps
 * @param spanish the same, with the gaps in the same order
 * @param verbatim for each gap, whether its value is never translated
 */
record SentencePattern(List<String> english, List<String> spanish, List<Boolean> verbatim) {
  static final String GAP = "{}";

  private static final Pattern GAPS = Pattern.compile("\\{!?}");
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final int MOST_MATCHES = 12;
  private static final int MOST_PLACES = 4;

  /** A text that starts or ends with a joining mark is added to another, which becomes a gap. */
  static SentencePattern of(String english, String spanish) {
    String before = english.matches("[;,].*") ? GAP : "";
    String after = english.matches(".*[:,]") && !english.matches(".*[0-9],") ? GAP : "";
    String translation = before + spanish + after;
    SentencePattern pattern =
        new SentencePattern(
            List.of(GAPS.split(before + english + after, -1)),
            List.of(GAPS.split(translation, -1)),
            GAPS.matcher(translation).results().map(gap -> !gap.group().equals(GAP)).toList());
    if (pattern.english.size() != pattern.spanish.size()) {
      throw new IllegalStateException("the translation of '" + english + "' has other gaps");
    }
    return pattern;
  }

  /** The longer its own text, the surer a match is. */
  int length() {
    return english.stream().mapToInt(String::length).sum();
  }

  /** Whether it has so few words, as in {@code {} of {}}, that unknown prose could match it. */
  boolean isLoose() {
    String own = String.join(" ", english);
    long words = WORD.matcher(own).results().count();
    return words > 0 && words <= 2 && !own.contains(":");
  }

  /** The values of the gaps, for each way in which the text fits. */
  List<List<String>> matches(String text) {
    if (!text.startsWith(english.get(0)) || !text.endsWith(english.get(english.size() - 1))) {
      return List.of();
    }
    List<List<String>> found = new ArrayList<>();
    match(text, english.get(0).length(), new ArrayList<>(), found);
    return found;
  }

  String fill(List<String> values) {
    StringBuilder text = new StringBuilder(spanish.get(0));
    for (int i = 0; i < values.size(); i++) {
      text.append(values.get(i)).append(spanish.get(i + 1));
    }
    return text.toString();
  }

  private void match(String text, int from, List<String> values, List<List<String>> found) {
    String next = english.get(values.size() + 1);
    if (values.size() + 2 == english.size()) {
      if (text.length() - next.length() >= from) {
        found.add(
            Stream.concat(
                    values.stream(), Stream.of(text.substring(from, text.length() - next.length())))
                .toList());
      }
      return;
    }
    // Trying only the first few places bounds the work, whatever a sender puts in a value.
    int at = text.indexOf(next, from);
    for (int tries = 0; at >= 0 && tries < MOST_PLACES && found.size() < MOST_MATCHES; tries++) {
      values.add(text.substring(from, at));
      match(text, at + next.length(), values, found);
      values.remove(values.size() - 1);
      at = at < text.length() ? text.indexOf(next, at + 1) : -1;
    }
  }
}
