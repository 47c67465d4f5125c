package boveda.messages.fields;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FieldDocsTest {
  private static final Path DOCS = Path.of(System.getProperty("boveda.root"), "docs");
  private static final List<FieldTable> TABLES =
      List.of(
          FieldTable.INSTRUCTION,
          FieldTable.CANCELLATION,
          FieldTable.MODIFICATION,
          FieldTable.ELECTION,
          FieldTable.ELECTION_CANCELLATION,
          FieldTable.PAYMENT,
          FieldTable.SECURITIES_QUERY,
          FieldTable.CASH_QUERY,
          FieldTable.RESEND_QUERY,
          FieldTable.HEADER,
          FieldTable.LAYOUT);

  @Test
  void theManualHasTheTableRowForRow() throws IOException {
    String manual = Files.readString(DOCS.resolve("fields.md"));
    Path current = Path.of("target", "fields.md").toAbsolutePath();
    StringBuilder expected = new StringBuilder();
    String[] around = manual.split("(?m)^\\| Treatment \\| Meaning \\|.*\n(\\|.*\n)*", -1);
    assertThat(around).hasSize(TABLES.size() + 1);
    for (int i = 0; i < TABLES.size(); i++) {
      expected.append(around[i]).append(markdown(TABLES.get(i)));
    }
    expected.append(around[TABLES.size()]);
    Files.createDirectories(Path.of("target"));
    Files.writeString(current, expected);

    assertThat(manual.contentEquals(expected)).as("docs/fields.md should be " + current).isTrue();
  }

  @Test
  void whatThePageOnFinSaysIsReadIsHonouredOrCarried() throws IOException {
    String page = Files.readString(DOCS.resolve("mt.md"));
    String tables =
        page.substring(page.indexOf("### MT540-543"), page.indexOf("### From the custodian"))
            .lines()
            .filter(line -> line.startsWith("|"))
            .collect(Collectors.joining("\n"));
    Stream<String> named =
        Pattern.compile("[0-9]{2}[A-Za-z]::[A-Z0-9]{4}")
            .matcher(tables)
            .results()
            .map(MatchResult::group);
    List<String> taken =
        TABLES.stream()
            .flatMap(table -> table.rules().stream())
            .filter(rule -> rule.treatment().reachesCommand())
            .flatMap(rule -> rule.paths(Syntax.FIN).stream())
            .map(FieldDocsTest::withoutOption)
            .toList();

    assertThat(named.map(FieldDocsTest::withoutOption)).isNotEmpty().isSubsetOf(taken);
  }

  private static String withoutOption(String path) {
    return path.replaceFirst("^(?:.*/)?([0-9]{2})[A-Za-z](::[A-Z0-9]{4}).*", "$1$2");
  }

  private static String markdown(FieldTable table) {
    boolean layout = table.equals(FieldTable.LAYOUT);
    List<Syntax> columns = layout ? List.of(Syntax.LAYOUT) : List.of(Syntax.FIN, Syntax.ISO);
    StringBuilder text =
        new StringBuilder(
            layout
                ? "| Treatment | Meaning | Fields |\n|---|---|---|\n"
                : "| Treatment | Meaning | FIN | ISO 20022 |\n|---|---|---|---|\n");
    for (Rule rule : table.rules()) {
      String treatment = rule.treatment().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      text.append("| ").append(treatment).append(" | ").append(rule.reason()).append(" |");
      for (Syntax syntax : columns) {
        rule.patterns(syntax)
            .forEach(pattern -> text.append(" `").append(pattern.replace(",", ", ")).append('`'));
        text.append(" |");
      }
      text.append('\n');
    }
    return text.toString();
  }
}
