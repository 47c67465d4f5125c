package boveda.messages.mx;

import static boveda.messages.mx.Samples.FORMAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Malformed;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Terms;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PropertiesTest {
  private static final String[] DAMAGE = {
    "",
    "<",
    ">",
    "/",
    "&",
    "\"",
    " ",
    "\r",
    "\n",
    "0",
    "-",
    ".",
    ":",
    "\0",
    "\uD800",
    "<a>",
    "</a>",
    "<a/>",
    "<!--",
    "<![CDATA[",
    "<?xml ",
    "<!DOCTYPE a>",
    "<Document>",
    "</Document>",
    "<AppHdr>",
    "</_>",
    " xmlns=\"\""
  };

  @Test
  void whatIsWrittenIsReadBackWhole() {
    RandomTerms random = new RandomTerms(20022);
    for (int i = 0; i < 500; i++) {
      Terms terms = random.next();
      Reading reading =
          Samples.read(
              MxInstructionWriter.write(terms, Samples.MEMBER, Samples.DEPOSITORY, Samples.AT));

      assertThat(MxInstructionWriter.uncarried(terms)).isEmpty();
      assertThat(reading.submission().command()).isEqualTo(new Instruct(terms));
      assertThat(reading.passedOver()).isEmpty();
      assertThat(Samples.terms(MxInstructionWriter.document(terms))).isEqualTo(terms);
    }
  }

  @Test
  void damageGivesALocatedProblemOrAValidReading() {
    Random random = new Random(23);
    List<String> samples =
        List.of(
            Samples.INSTRUCTION,
            Samples.CANCELLATION,
            Samples.MODIFICATION,
            Samples.PAYMENT,
            "<B><M>"
                + Samples.header("sese.023.001.12", "")
                + Samples.INSTRUCTION
                + "</M><M>"
                + Samples.PAYMENT
                + "</M></B>");
    for (int i = 0; i < Integer.getInteger("boveda.mutations", 4_000); i++) {
      String text = samples.get(i % samples.size());
      for (int edits = random.nextInt(3); edits >= 0; edits--) {
        text = random.nextBoolean() ? damageText(text, random) : damageElement(text, random);
      }
      assertAccountedFor(text);
    }
  }

  private static void assertAccountedFor(String text) {
    List<Reading> readings = assertDoesNotThrow(() -> Samples.readAll(FORMAT, text), text);
    assertThat(readings.isEmpty()).as(text).isEqualTo(text.isBlank());
    for (Reading reading : readings) {
      Command command = reading.submission().command();
      assertThat(command instanceof Malformed || command instanceof Unreadable)
          .as(text)
          .isEqualTo(!reading.ok());
      for (Problem problem : reading.problems()) {
        assertThat(problem.line()).as(text).isBetween(1, (int) text.lines().count());
      }
      if (reading.ok()) {
        assertThat(Samples.read(reading.text()).submission())
            .as(text)
            .isEqualTo(reading.submission());
      }
    }
  }

  private static String damageText(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to =
        Math.min(
            text.length(),
            from + (random.nextInt(10) == 0 ? random.nextInt(2_000) : random.nextInt(3)));
    return text.substring(0, from) + DAMAGE[random.nextInt(DAMAGE.length)] + text.substring(to);
  }

  /** Drops, doubles, empties or renames one element, so that the text stays well formed. */
  private static String damageElement(String text, Random random) {
    Matcher element = Pattern.compile("<(\\w+)[^>]*>(.*?)</\\1>", Pattern.DOTALL).matcher(text);
    if (!element.find(random.nextInt(text.length() + 1))) {
      return text;
    }
    String damaged =
        switch (random.nextInt(5)) {
          case 0 -> "";
          case 1 -> element.group().repeat(2);
          case 2 -> "<" + element.group(1) + "/>";
          case 3 -> element.group(2);
          default -> "<Id>" + element.group(2) + "</Id>";
        };
    return text.substring(0, element.start()) + damaged + text.substring(element.end());
  }
}
