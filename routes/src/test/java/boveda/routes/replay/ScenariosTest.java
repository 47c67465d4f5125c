package boveda.routes.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import boveda.routes.Cli;
import boveda.routes.fixture.ValidOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Every sample scenario is an end-to-end test. A replay exits 0 only if the audit passes. */
class ScenariosTest {
  /** The folder of official schemas lacks these. */
  private static final Pattern NO_SCHEMA =
      Pattern.compile("camt.052|sese.02[269]|semt.020|seev.038");

  private static final String CONFORMANCE = System.getProperty("boveda.conformance", "");
  private static final Map<String, Schema> SCHEMAS = new HashMap<>();

  static List<String> scenarios() throws IOException {
    try (Stream<Path> folders = Files.list(Cli.SCENARIOS)) {
      return folders
          .filter(Files::isDirectory)
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scenarios")
  void givesItsExpectedReports(String scenario) {
    assertThat(Cli.files(Cli.SCENARIOS.resolve(scenario).resolve("expected")))
        .isNotEmpty()
        .allSatisfy(
            expected ->
                assertThat(Cli.read(Replays.of(scenario).resolve(expected.getFileName())))
                    .as("%s", expected)
                    .isEqualTo(Cli.read(expected)));
    assertThat(Cli.read(Replays.of(scenario).resolve("inputs.csv"))).doesNotContain(",parked,");
    assertThat(
            Cli.read(Replays.of(scenario).resolve("outputs.csv"))
                .lines()
                .filter(row -> row.contains(",unformatted,")))
        .isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scenarios")
  void sendsOnlyWhatTheStandardsAllow(String scenario) {
    assertThat(Cli.files(Replays.of(scenario).resolve("messages")))
        .filteredOn(file -> !file.toString().endsWith(".csv"))
        .isNotEmpty()
        .allSatisfy(file -> ValidOutput.require(Cli.read(file)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scenarios")
  void sendsOnlyValidIso20022(String scenario) throws Exception {
    assumeTrue(!CONFORMANCE.isEmpty(), "the schemas are not at hand");
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
    for (Path file :
        Cli.files(Replays.of(scenario)).stream()
            .filter(path -> path.toString().endsWith(".xml"))
            .toList()) {
      List<String> parts = new ArrayList<>();
      Element root = parsers.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
      Node parent =
          root.getTagName().equals("DataPDU") ? root.getElementsByTagName("Body").item(0) : root;
      if (root.getElementsByTagName("Document").getLength() == 0 && !root.equals(parent)) {
        continue;
      }
      for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
        if (node instanceof Element part) {
          if (!NO_SCHEMA.matcher(part.getNamespaceURI()).find()) {
            schemaOf(part).newValidator().validate(new DOMSource(part));
          }
          parts.add(part.getLocalName());
        }
      }
      assertThat(parts).as("%s", file).containsExactly("AppHdr", "Document");
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scenarios")
  void readsInSpanish(String scenario) throws IOException {
    SpanishScenariosTest.checkScenario(scenario);
  }

  @Test
  void theSameScenarioGivesTheSameBytes(@TempDir Path again) {
    Path first = Replays.of("close");
    Cli.output("replay", Cli.SCENARIOS.resolve("close"), "--out", again);

    assertThat(Cli.files(again))
        .hasSameSizeAs(Cli.files(first))
        .allSatisfy(
            file -> assertThat(file).hasSameBinaryContentAs(first.resolve(again.relativize(file))));
  }

  @Test
  void theReferenceScenarioGivesItsBalancesAtNoon(@TempDir Path out) {
    Path scenario = Path.of(CONFORMANCE, "..", "scenarios", "first-day");
    assumeTrue(
        !CONFORMANCE.isEmpty() && Files.isDirectory(scenario),
        "the reference scenario is not at hand");
    Cli.output("replay", scenario, "--out", out, "--until", "2026-03-02T12:00");

    assertThat(Cli.files(scenario.resolve("expected-at-noon")))
        .isNotEmpty()
        .allSatisfy(
            expected ->
                assertThat(out.resolve(expected.getFileName())).hasSameBinaryContentAs(expected));
  }

  private static Schema schemaOf(Element part) throws Exception {
    String name = part.getNamespaceURI().replaceFirst(".*:", "");
    if (!SCHEMAS.containsKey(name)) {
      SCHEMAS.put(
          name,
          SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
              .newSchema(Path.of(CONFORMANCE, "xsd", name + ".xsd").toFile()));
    }
    return SCHEMAS.get(name);
  }
}
