package boveda.messages.mt.syntax;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares our format of every tag with the one in Prowide's class for that field. Prowide states
 * the formats but does not check values against them.
 */
class FieldFormatTest {
  /** For these tags, Prowide has {@code theirs} where we have {@code ours}. */
  private record Difference(String tags, String ours, String theirs, String reason) {
    List<String> tagList() {
      return List.of(tags.split(" ", -1));
    }
  }

  private static final List<Difference> DIFFERENCES =
      List.of(
          new Difference("12", "3!n", "CUSTOM", "Prowide states no format for a message type"),
          new Difference(
              "13B 20D 20N 20U 94B 95S 98K",
              "",
              "(***)",
              "The rule on slashes is not applied to a value that is passed over"),
          new Difference(
              "95Q 95R 95V",
              "",
              "(***)",
              "A slash in a party's name or code is unambiguous, so it does not stop a trade"),
          new Difference(
              "13C",
              "9x",
              "<HHMM><SIGN><OFFSET>",
              "A time indication is passed over, so only its length is checked"),
          new Difference("17B", "1!a", "1a", "Both mean exactly one letter"),
          new Difference(
              "35B",
              "[ISIN <ISIN>][$][35x[$35x]0-3]",
              "[<ISIN> 12!c][$][35x][$35x]0-3(****)",
              "Our <ISIN> is the code, not the keyword, and Field refuses an empty value of any tag"),
          new Difference(
              "52A 53A 54A 56A 57A 58A 52D 53D 54D 56D 57D 58D",
              "[/<ACCOUNT>$]",
              "[[/<DC>][/34x]$]",
              "The party identifier is one piece of up to 36 characters; PaymentReader drops a debit or credit mark"),
          new Difference(
              "53B 54B 57B",
              "[/<ACCOUNT>][$][35x]",
              "[[/<DC>][/34x]$][35x](****)",
              "The party identifier is one piece here too, and may stand without a location"),
          new Difference(
              "72",
              "35x[$35x]0-5",
              "CUSTOM",
              "Prowide states no format; PaymentReader reads the codes within the six lines"),
          new Difference(
              "94C 94D 95C 95S",
              "2!a",
              "<CC>",
              "A country is never acted on, so it is not looked up in ISO 3166"),
          new Difference(
              "94T 95D",
              "9x",
              "9!x",
              "A digital ledger's identifier is never acted on, so a shorter one is accepted"),
          new Difference(
              "13D", "4!n<OFFSET>", "<HHMM><SIGN><OFFSET>", "The offset includes its sign"),
          new Difference("50F", "35x[$35x]0-4", "CUSTOM", "Prowide states no format"),
          new Difference("61", "<ENTRY>", "CUSTOM", "Prowide states no format"),
          new Difference("79", "50x[$50x]0-34", "CUSTOM", "Prowide states no format"),
          new Difference(
              "60F 60M 62F 62M 64", "<CUR>", "<3!a>", "The three letters are a currency"),
          new Difference(
              "98E",
              "2!n[2!n]",
              "<TIME3>",
              "An offset from UTC is checked as digits only, so that it does not stop a trade"));

  static Stream<String> tags() {
    return FieldFormat.tags().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("tags")
  void aFormatIsProwidesApartFromTheListedDifferences(String tag)
      throws ReflectiveOperationException {
    String format = inProwidesNotation(requireNonNull(FieldFormat.of(tag)).notation());
    for (Difference difference : DIFFERENCES) {
      if (difference.tagList().contains(tag)) {
        assertThat(format).as(difference.reason()).contains(difference.ours());
        format =
            difference.ours().isEmpty()
                ? format + difference.theirs()
                : format.replace(difference.ours(), difference.theirs());
      }
    }

    assertThat(format).isEqualTo(prowidesFormat(tag));
  }

  @Test
  void differencesAreListedOnlyForDeclaredTags() {
    assertThat(DIFFERENCES).flatMap(Difference::tagList).isSubsetOf(FieldFormat.tags());
  }

  /** Changes the spelling alone. Prowide marks the rule on slashes with three stars. */
  private static String inProwidesNotation(String ours) {
    String spelt =
        ours.replace(":Q", ":4!c")
            .replace("<SCHEME>", "8c")
            .replace("<REF>", "16x(***)")
            .replace("<YYMMDD>", "<DATE2>")
            .replace("<DATE>", "<DATE4>")
            .replace("<TIME>", "<TIME2>")
            .replace("<AMOUNT>", "15d")
            .replaceAll("([0-9]+)d", "<AMOUNT>$1");
    return Pattern.compile("([0-9]+)\\*([0-9]+[xz])")
        .matcher(spelt)
        .replaceAll(lines -> "$2[\\$$2]0-" + (Integer.parseInt(lines.group(1)) - 1));
  }

  private static String prowidesFormat(String tag) throws ReflectiveOperationException {
    return Class.forName("com.prowidesoftware.swift.model.field.Field" + tag)
        .asSubclass(com.prowidesoftware.swift.model.field.Field.class)
        .getConstructor()
        .newInstance()
        .validatorPattern();
  }
}
