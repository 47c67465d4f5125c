package boveda.adapters.portal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormField;
import boveda.adapters.views.Column;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The portal's labels and messages in one language. */
public final class Texts {
  public static final Texts ENGLISH = new Texts("en");
  public static final Texts SPANISH = new Texts("es");

  /** An amount as the engine writes it. One that opens a quotation is as its sender wrote it. */
  private static final Pattern AMOUNT =
      Pattern.compile("(?<![\\w'«])([A-Z]{3} -?)([1-9][0-9]{3,})(?=\\.[0-9]{2,3}\\b)");

  /** The subjects of the audit trail that name a form or a list. */
  private static final Pattern FORM_OF_PARTY = Pattern.compile("([a-z-]+) of ([0-9]{5}|operator)");

  private static final Pattern LIST = Pattern.compile("list ([a-z-]+)");

  private final String language;
  private final Properties bundle = new Properties();

  /** Null for English, in which the sentences are written. */
  private final @Nullable Sentences sentences;

  /** Not a ResourceBundle, which would fall back on the machine's locale. */
  private Texts(String language) {
    this.language = language;
    try (Reader reader =
        new InputStreamReader(
            requireNonNull(Texts.class.getResourceAsStream("texts_" + language + ".properties")),
            UTF_8)) {
      bundle.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    sentences =
        language.equals("en")
            ? null
            : new Sentences(words(bundle), name -> bundle.getProperty("title." + name, ""));
  }

  public static Texts of(@Nullable String language) {
    return language != null && language.startsWith("es") ? SPANISH : ENGLISH;
  }

  public String language() {
    return language;
  }

  public Set<String> keys() {
    return bundle.stringPropertyNames();
  }

  /** The text with this key, or empty if there is none. */
  public String optional(String key) {
    return bundle.getProperty(key, "");
  }

  public String ui(String name) {
    return named("ui.", name);
  }

  /** The title of a section, a list or a form. */
  public String title(String name) {
    return named("title.", name);
  }

  /** A list's title, or its own one beside the section's other lists. */
  public String tab(String name) {
    return bundle.getProperty("tab." + name, title(name));
  }

  /**
   * What a type of message is, in words; empty if it is unknown. A command has its form's title.
   */
  public String messageType(String type) {
    return bundle.getProperty("message." + type, optional("title." + type));
  }

  /** A nested field has its last part's label, unless it has one of its own. */
  public String field(String name) {
    return bundle.getProperty(
        "field." + name, named("field.", name.substring(name.lastIndexOf('.') + 1)));
  }

  /** The label of a table's column. */
  public String heading(Column column) {
    return field(column.kind() == Column.Kind.CAUSE ? "cause" : column.name());
  }

  /** Translates a value from a fixed set. A form's name is translated by its title. */
  public String word(String name) {
    return bundle.getProperty("word." + name, title(name));
  }

  /** Translates a sentence of the engine's or a reader's, and formats its amounts. */
  public String sentence(String english) {
    Matcher form = FORM_OF_PARTY.matcher(english);
    if (form.matches() && bundle.containsKey("title." + form.group(1))) {
      return title(form.group(1)) + " (" + word(form.group(2)) + ")";
    }
    Matcher list = LIST.matcher(english);
    if (list.matches() && bundle.containsKey("title." + list.group(1))) {
      return ui("list") + ": " + title(list.group(1));
    }
    return AMOUNT
        .matcher(sentences == null ? english : sentences.translate(english))
        .replaceAll(
            amount ->
                amount.group(1)
                    + String.format(Locale.ROOT, "%,d", new BigInteger(amount.group(2))));
  }

  /** The label of a form's button, which may be shorter on a row than above a list. */
  public String button(Form form, boolean onRow) {
    return onRow
        ? bundle.getProperty("row." + form.name(), title(form.name()))
        : title(form.name());
  }

  /** A field's hint for this form, or else its general hint. */
  public String hint(Form form, FormField field) {
    return bundle.getProperty(
        "hint." + form.name() + "." + field.name(), optional("hint." + field.name()));
  }

  /** The values from fixed sets, as they are written within a sentence. */
  private static Map<String, String> words(Properties bundle) {
    Map<String, String> words = new HashMap<>();
    for (String key : bundle.stringPropertyNames()) {
      String label = bundle.getProperty(key);
      if (key.startsWith("word.")) {
        String word = key.substring("word.".length());
        boolean name = label.equalsIgnoreCase(word) || !label.matches(".\\p{Ll}.*");
        words.put(word, name ? label : Character.toLowerCase(label.charAt(0)) + label.substring(1));
      }
    }
    return words;
  }

  private String named(String prefix, String name) {
    return bundle.getProperty(prefix + name, name);
  }
}
