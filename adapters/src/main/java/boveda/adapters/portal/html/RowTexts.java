package boveda.adapters.portal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.adapters.portal.web.Texts;
import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes links and sentences from a row. A template is a list of alternatives, separated by bars,
 * and the first is used whose every {@code {column}} has a value.
 */
public final class RowTexts {
  private static final Pattern COLUMN = Pattern.compile("\\{([A-Za-z]+)}");

  private RowTexts() {}

  /** Empty if the value is not a link. */
  public static String link(Column column, ListPage.Item row) {
    String link = column.link();
    if (link.isEmpty() || row.get(column.name()).isEmpty()) {
      return "";
    }
    return fill(
        link.contains("{") ? link : link + "{" + column.name() + "}",
        name -> URLEncoder.encode(row.get(name), UTF_8));
  }

  /** Why a movement was booked. */
  public static String cause(Texts texts, String kind, ListPage.Item row) {
    String sentence =
        fill(
            texts.optional("cause." + kind),
            name ->
                switch (name) {
                  case "eventType" -> texts.word(row.get(name));
                  case "description" -> texts.sentence(row.get(name));
                  case "quantity" -> titles(texts, row.get(name));
                  default -> row.get(name);
                });
    return sentence.isEmpty() ? texts.word(kind) : sentence;
  }

  /** A sentence about the row, with its figures formatted. */
  public static String sentence(Texts texts, String key, ListPage.Item row) {
    return fill(texts.ui(key), name -> Display.figure(row.get(name)));
  }

  /** A ticker may start with a figure, so the word for titles precedes it even with no quantity. */
  private static String titles(Texts texts, String quantity) {
    String unit = texts.ui(quantity.equals("1") ? "unit-title" : "unit-titles");
    return (Display.figure(quantity) + " " + unit).strip();
  }

  private static String fill(String template, UnaryOperator<String> values) {
    return Arrays.stream(template.split("\\|", -1))
        .map(COLUMN::matcher)
        .filter(found -> found.results().noneMatch(one -> values.apply(one.group(1)).isEmpty()))
        .findFirst()
        .map(found -> found.replaceAll(one -> Matcher.quoteReplacement(values.apply(one.group(1)))))
        .orElse("");
  }
}
