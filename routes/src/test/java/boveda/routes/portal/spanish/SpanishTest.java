package boveda.routes.portal.spanish;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.portal.web.Sentences;
import boveda.adapters.portal.web.Texts;
import boveda.routes.Cli;
import boveda.settlement.model.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the Spanish catalogue in step with the sources. */
class SpanishTest {
  private static final String NOT_DISPLAYED = "routes/src/test/resources/not-displayed.txt";

  @Test
  void everySentenceOfTheSourcesIsInTheCatalogue() throws IOException {
    Map<String, String> lacking = SourceSentences.under(Cli.ROOT);
    assertThat(lacking).containsKeys("account {} lacks titles of {}", "it is for the network");

    lacking.keySet().removeAll(Sentences.catalogue().keySet());
    Files.readAllLines(Cli.ROOT.resolve(NOT_DISPLAYED)).forEach(lacking::remove);

    assertThat(lacking)
        .withFailMessage(
            "Complete these lines, and add each to its area's file in adapters/src/main/resources/boveda/adapters/portal/web/sentences. If no page can display one, add its English to %s.%n%n%s",
            NOT_DISPLAYED,
            lacking.entrySet().stream()
                .map(line -> "# " + line.getValue() + "\n" + line.getKey() + " => ")
                .collect(Collectors.joining("\n")))
        .isEmpty();
  }

  @Test
  void everyReasonCodeHasItsMeaning() {
    assertThat(Arrays.stream(Code.values()))
        .filteredOn(code -> Texts.SPANISH.optional("reason." + code).isEmpty())
        .isEmpty();
  }
}
