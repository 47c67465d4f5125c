package boveda.adapters.portal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts the gateway's English sentences into Spanish as a page displays them, so that the books and
 * the messages keep one language, and what is already stored is translated too.
 *
 * <p>Each line of the files under {@code sentences/} is {@code English => Spanish}. A {@code {}}
 * stands for a value, which is translated in turn if it is a known word or sentence. Written as
 * {@code {!}} in the Spanish, the value is kept as it is. The name of a form in the Spanish, such
 * as {@code book-correction}, is shown as its title.
 */
public final class Sentences {
  private static final List<String> AREAS =
      List.of(
          "domestic",
          "custody",
          "events",
          "repos",
          "readers",
          "gateway",
          "alliance",
          "words",
          "earlier");
  private static final Pattern FORM_NAME = Pattern.compile("(?<![\\w«-])[a-z]+(-[a-z]+)+");
  private static final Pattern WORD = Pattern.compile("(?<![^ ('])[a-z][a-z'-]*(?![^ ,;:.)])");
  private static final Set<String> PROSE =
      Set.of(
          "a an and are as at be by for from has have in is it its no not of on or that the this to was with"
              .split(" "));
  private static final int LONGEST_TEXT = 4000;
  private static final int MOST_PIECES = 300;

  /**
   * One way to translate a text.
   *
   * @param prose how many of English's commonest words it leaves
   * @param words how many words in small letters it leaves, which may be values
   */
  private record Translation(String text, int prose, int words) {
    static Translation none(String text) {
      List<String> words = WORD.matcher(text).results().map(MatchResult::group).toList();
      return new Translation(
          text, (int) words.stream().filter(PROSE::contains).count(), words.size());
    }

    boolean leavesLessThan(Translation other) {
      return prose != other.prose ? prose < other.prose : words < other.words;
    }
  }

  private final Map<String, String> exact;
  private final List<SentencePattern> patterns = new ArrayList<>();

  /**
   * @param words translations of single words, which the catalogue's own override
   * @param titles the title of a form by its name, or empty
   */
  Sentences(Map<String, String> words, UnaryOperator<String> titles) {
    exact = new HashMap<>(words);
    catalogue()
        .forEach(
            (english, spanish) -> {
              SentencePattern pattern = SentencePattern.of(english, withTitles(spanish, titles));
              if (pattern.verbatim().isEmpty()) {
                exact.put(english, pattern.fill(List.of()));
              } else {
                patterns.add(pattern);
              }
            });
    patterns.sort(Comparator.comparingInt(SentencePattern::length).reversed());
  }

  /** Every line of the catalogue, by its English. */
  public static Map<String, String> catalogue() {
    Map<String, String> catalogue = new LinkedHashMap<>();
    for (String area : AREAS) {
      try (InputStream file =
          requireNonNull(Sentences.class.getResourceAsStream("sentences/" + area + ".txt"))) {
        new String(file.readAllBytes(), UTF_8)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .forEach(
                line -> {
                  String[] sides = line.split(" => ", -1);
                  if (sides.length != 2) {
                    throw new IllegalStateException(area + ".txt: not English => Spanish: " + line);
                  }
                  catalogue.putIfAbsent(sides[0], sides[1]);
                });
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return catalogue;
  }

  /** The Spanish of a text. Whatever part of it is unknown stays as it is. */
  String translate(String text) {
    return text.length() > LONGEST_TEXT
        ? text
        : text.lines()
            .map(line -> piece(line, new HashMap<>()).text())
            .collect(Collectors.joining("\n"));
  }

  private Translation piece(String text, Map<String, Translation> known) {
    String core = text.strip();
    Translation found = known.get(core);
    if (found == null) {
      known.put(core, Translation.none(core));
      found = best(core, known);
      known.put(core, found);
    }
    int start = text.indexOf(core);
    return new Translation(
        text.substring(0, start) + found.text() + text.substring(start + core.length()),
        found.prose(),
        found.words());
  }

  /** Of the translations that leave the least English, the one from the longest pattern. */
  private Translation best(String text, Map<String, Translation> known) {
    String whole = exact.get(text);
    if (whole != null) {
      return new Translation(whole, 0, 0);
    }
    if (text.indexOf(' ') < 0 || known.size() > MOST_PIECES) {
      return Translation.none(text);
    }
    Translation best = null;
    for (SentencePattern pattern : patterns) {
      for (List<String> values : pattern.matches(text)) {
        Translation one = apply(pattern, values, known);
        if ((one.prose() == 0 || !pattern.isLoose())
            && (best == null || one.leavesLessThan(best))) {
          best = one;
        }
        if (best != null && best.prose() + best.words() == 0) {
          return best;
        }
      }
    }
    return best != null ? best : afterValue(text, known);
  }

  /** Code often puts a value, such as an ISIN, before a sentence that is written without it. */
  private Translation afterValue(String text, Map<String, Translation> known) {
    int space = text.indexOf(' ');
    if (text.substring(0, space).chars().anyMatch(Character::isLowerCase)) {
      return Translation.none(text);
    }
    Translation rest = piece(text.substring(space), known);
    return new Translation(text.substring(0, space) + rest.text(), rest.prose(), rest.words());
  }

  private Translation apply(
      SentencePattern pattern, List<String> values, Map<String, Translation> known) {
    List<String> filled = new ArrayList<>();
    int prose = 0;
    int words = 0;
    for (int i = 0; i < values.size(); i++) {
      boolean verbatim = pattern.verbatim().get(i);
      Translation value = verbatim ? Translation.none(values.get(i)) : piece(values.get(i), known);
      filled.add(value.text());
      prose += value.prose();
      words += verbatim ? 0 : value.words();
    }
    return new Translation(pattern.fill(filled), prose, words);
  }

  private static String withTitles(String spanish, UnaryOperator<String> titles) {
    return FORM_NAME
        .matcher(spanish)
        .replaceAll(
            name -> {
              String title = titles.apply(name.group());
              return Matcher.quoteReplacement(title.isEmpty() ? name.group() : "«" + title + "»");
            });
  }
}
