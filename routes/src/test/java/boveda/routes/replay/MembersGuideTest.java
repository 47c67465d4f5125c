package boveda.routes.replay;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.routes.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays the steps of docs/members.md, a cycle apart. */
class MembersGuideTest {
  private static final Pattern STEP =
      Pattern.compile("(?m)^\\| `(cedro |ceiba |.*samples/member/)([\\w.-]+)");

  @Test
  void theFirstTradeEndsAsTheGuideSays(@TempDir Path folder) throws IOException {
    Path market = Files.createDirectory(folder.resolve("market"));
    for (Path file : Cli.files(Cli.ROOT.resolve("samples/market"))) {
      Files.copy(file, market.resolve(file.getFileName()));
    }
    Path inbox = Files.createDirectory(folder.resolve("inbox"));
    List<MatchResult> steps =
        STEP.matcher(Cli.read(Cli.ROOT.resolve("docs/members.md"))).results().toList();
    int minute = 10;
    for (MatchResult step : steps) {
      String party =
          switch (step.group(1)) {
            case "cedro " -> "14001";
            case "ceiba " -> "14002";
            default -> "spei";
          };
      Files.copy(
          Cli.ROOT.resolve("samples/member").resolve(step.group(2)),
          inbox.resolve("2026-03-02T09" + minute + "_" + party + "_" + step.group(2)));
      minute += 2;
    }

    Path out = folder.resolve("out");
    Cli.output("replay", folder, "--out", out, "--until", "2026-03-02T10:00");

    assertThat(steps).hasSameSizeAs(Cli.files(Cli.ROOT.resolve("samples/member")));
    assertThat(Cli.read(out.resolve("inputs.csv")).lines().skip(1))
        .allMatch(row -> row.contains(",accepted,"));
    assertThat(Cli.read(out.resolve("instructions.csv")))
        .contains(
            "14001,CED-1,settled,,10000,98000.00",
            "14002,CEI-1,cancelled,",
            "14001,CED-4,approved,");
    assertThat(Cli.read(out.resolve("cash.csv")))
        .contains("14001,MXN,48000.00", "14002,MXN,2000.00");
  }
}
