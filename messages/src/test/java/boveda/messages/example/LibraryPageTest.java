package boveda.messages.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LibraryPageTest {
  private static final Path ROOT = Path.of(System.getProperty("boveda.root"));

  @Test
  void thePageShowsTheExampleThatIsCompiledHere() throws IOException {
    String source =
        Files.readString(
            ROOT.resolve("messages/src/test/java/boveda/messages/example/ListInstructions.java"));

    assertThat(Files.readString(ROOT.resolve("docs/library.md")))
        .contains(source.substring(source.indexOf("import ")));
  }

  @Test
  void theExampleReadsAndConvertsASample() throws IOException {
    StringWriter out = new StringWriter();

    ListInstructions.run(
        ROOT.resolve("samples/scenarios/missed-messages/inbox/2026-03-02T0900_14001_sale.fin"),
        new PrintWriter(out));

    assertThat(out.toString())
        .startsWith("CED-1 MX0MUE000015 MXN 9800.00")
        .contains("sese.023.001.12", "<TxId>CED-1</TxId>");
  }
}
