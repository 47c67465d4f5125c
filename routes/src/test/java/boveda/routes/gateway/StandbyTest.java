package boveda.routes.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import boveda.adapters.dropfolder.DropFolder;
import boveda.adapters.store.Postgres;
import boveda.routes.Cli;
import boveda.routes.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real {@code serve} processes on one home and one PostgreSQL database. */
class StandbyTest {
  private static final String SALE = Cli.read(Cli.sample("across-standards", "sale.fin"));
  private static final ConditionFactory SOON = await().atMost(Duration.ofMinutes(1));

  @TempDir private Path folder;

  private Path home() {
    return folder.resolve("home");
  }

  private Served serve(String... more) throws IOException {
    Stream<String> usual =
        Stream.of(
            "--clock=2026-03-02T09:00",
            "--set=signatures=optional",
            "--set=folders.quiet=20ms",
            "--set=database.lease=2s");
    return Served.start(
        home(), folder, List.of(), Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  private void sell(String reference) throws IOException {
    DropFolder.publish(
        home().resolve("exchange/14001/in/" + reference), SALE.replace("CED-1", reference));
    SOON.until(() -> answers().anyMatch(text -> text.contains("RELA//" + reference)));
  }

  private Stream<String> answers() throws IOException {
    try (Stream<Path> files = Files.list(home().resolve("exchange/14001/out"))) {
      return files.filter(DropFolder::isOffered).map(Cli::read).toList().stream();
    }
  }

  @Test
  void aStandbyTakesOverFromANodeThatHangsAndFromOneThatDies() throws IOException {
    Cli.output("init", home(), "--market", Cli.ROOT.resolve("samples/market"));
    try (Served first = serve("--set=database.url=" + Postgres.shared().migratedDatabase())) {
      first.process().awaitPrinted("Moved the books");
      first.awaitReady();
      try (Served one = serve();
          Served other = serve()) {
        sell("FIRST");
        for (Served standby : List.of(one, other)) {
          assertThat(standby.health())
              .startsWith(
                  "503 {\"status\":\"STANDBY\",\"active\":\"process " + first.process().pid());
          assertThat(standby.isReady()).isFalse();
        }

        first.process().pause();
        SOON.until(() -> one.isReady() || other.isReady());
        Served second = one.isReady() ? one : other;
        Served third = one.isReady() ? other : one;
        sell("SECOND");
        assertThat(second.health()).contains("another process still has the journal");

        first.process().resume();
        assertThat(first.process().awaitExit()).isEqualTo(1);
        assertThat(first.process().output()).contains("has taken over the books");
        SOON.until(() -> second.health().startsWith("200"));
        assertThat(third.isReady()).isFalse();

        second.process().kill();
        third.awaitReady();
        sell("THIRD");
      }
    }

    assertThat(Cli.output("report", home(), "inputs").lines().skip(1))
        .hasSize(3)
        .allMatch(row -> row.contains(",accepted,"));
    Cli.output("verify", home());
  }
}
