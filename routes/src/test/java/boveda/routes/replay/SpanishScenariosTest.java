package boveda.routes.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.portal.web.Texts;
import boveda.routes.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

/** What the gateway really writes, with its sentences joined and filled in, reads as Spanish. */
class SpanishScenariosTest {
  /** The columns that pages display as sentences, by report. */
  private static final Map<String, List<String>> COLUMNS =
      Map.of(
          "inputs", List.of("detail"),
          "exceptions", List.of("subject", "detail", "note"),
          "changes", List.of("subject", "was", "became"),
          "charges", List.of("description"));

  private static final Pattern REASON = Pattern.compile("<AddtlRsnInf>([^<]{1,200})</");
  private static final Pattern ENGLISH =
      Pattern.compile(
          "(?<![^ ])(an|and|are|at|by|for|from|is|it|its|not|of|on|or|the|to|was|with)(?![^ ])");

  /** {@link ScenariosTest} calls it, so that each scenario is replayed once. */
  static void checkScenario(String scenario) throws IOException {
    Path out = Replays.of(scenario);
    Set<String> sentences = new TreeSet<>();
    for (String report : COLUMNS.keySet()) {
      sentences.addAll(cells(report, Cli.read(out.resolve(report + ".csv"))));
    }
    for (Path message : Cli.files(out.resolve("messages"))) {
      REASON.matcher(Cli.read(message)).results().forEach(reason -> sentences.add(reason.group(1)));
    }
    String sent =
        Cli.files(Cli.SCENARIOS.resolve(scenario).resolve("inbox")).stream()
            .map(SpanishScenariosTest::bytes)
            .collect(Collectors.joining());

    assertThat(leftInEnglish(sentences, sent)).isEmpty();
  }

  @Test
  void inWhatTheFirstReleaseStored() throws IOException {
    Set<String> sentences = new TreeSet<>();
    try (ZipFile books =
        new ZipFile(
            Cli.ROOT.resolve("routes/src/test/resources/releases/0.1.0/books.zip").toFile())) {
      for (String report : COLUMNS.keySet()) {
        sentences.addAll(
            cells(
                report,
                new String(
                    books.getInputStream(books.getEntry("reports/" + report)).readAllBytes(),
                    UTF_8)));
      }
    }

    assertThat(sentences).hasSizeGreaterThan(50);
    // The run that made these books failed a channel with this text.
    assertThat(leftInEnglish(sentences, "the line is down")).isEmpty();
  }

  /** English that a sender wrote stays English, and is known by the text around the word. */
  private static List<String> leftInEnglish(Set<String> sentences, String sent) {
    return sentences.stream()
        .map(Texts.SPANISH::sentence)
        .filter(
            text ->
                ENGLISH
                    .matcher(text)
                    .results()
                    .anyMatch(
                        word ->
                            !sent.contains(
                                text.substring(
                                    word.start(), Math.min(text.length(), word.end() + 3)))))
        .toList();
  }

  private static List<String> cells(String report, String csv) throws IOException {
    try (CSVParser rows = CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return rows.stream().flatMap(row -> COLUMNS.get(report).stream().map(row::get)).toList();
    }
  }

  private static String bytes(Path file) {
    try {
      return Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
