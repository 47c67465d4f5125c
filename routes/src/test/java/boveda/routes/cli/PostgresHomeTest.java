package boveda.routes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import boveda.adapters.store.Postgres;
import boveda.routes.Cli;
import boveda.routes.home.Home;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of giving a home a PostgreSQL database. */
class PostgresHomeTest {
  private static final Path SCENARIO = Cli.SCENARIOS.resolve("across-standards");
  private static final Path MARKET = SCENARIO.resolve("market");

  @TempDir private Path folder;

  /** What {@code serve} does before it starts, and what it says. */
  private static String serve(Path root, String url) throws IOException {
    StringWriter output = new StringWriter();
    Home home = Home.at(root);
    home.servedWith(home.settings(Map.of("database.url", url)), new PrintWriter(output));
    return output.toString();
  }

  private Path played() {
    Path home = folder.resolve("played");
    Cli.output("replay", SCENARIO, "--out", folder.resolve("out"), "--home", home);
    return home;
  }

  @Test
  void initPutsTheBooksThereAndASecondHomeJoinsThem() throws IOException {
    String url = "database.url=" + Postgres.shared().emptyDatabase() + "&currentSchema=books";
    Path home = folder.resolve("home");
    Cli.output("init", home, "--market", MARKET, "--set", url, "--set", "database.password=s3cret");

    assertThat(home.resolve("boveda.db")).doesNotExist();
    assertThat(Files.getPosixFilePermissions(home.resolve("boveda.properties")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(Cli.output("report", home, "positions").lines())
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(MARKET.resolve("positions.csv")));
    assertThat(Cli.run("init", home, "--market", MARKET).err()).contains("already a Boveda home");

    Path second = Files.createDirectory(folder.resolve("second"));
    Files.writeString(second.resolve("boveda.properties"), url);
    assertThat(Cli.output("init", second, "--market", MARKET))
        .contains("the market was not loaded");
    try (Closeable lock = Home.at(home).lock().orElseThrow()) {
      assertThat(Home.at(second).isServed()).isTrue();
      assertThat(Home.at(second).lock()).isEmpty();
    }
    Cli.output("verify", second);
  }

  @Test
  void aWhatIfNeedsNoLeaseAndGivesTheSameAnswer() throws IOException {
    Path sample = Cli.SCENARIOS.resolve("member-default");
    Path home = folder.resolve("home");
    Cli.output(
        "replay",
        sample,
        "--out",
        folder.resolve("out"),
        "--home",
        home,
        "--until",
        "2026-03-02T10:01");
    serve(home, Postgres.shared().migratedDatabase());

    try (Closeable gateway = Home.at(home).lock().orElseThrow()) {
      assertThat(Cli.output("what-if", home, "--default", "14001"))
          .isEqualTo(Cli.read(sample.resolve("expected-at-1001/default.csv")));
    }
  }

  @Test
  void settingsThatAreWrittenFirstAreFollowed() throws IOException {
    Files.writeString(
        folder.resolve("boveda.properties"),
        "database.url = " + Postgres.shared().migratedDatabase());
    assertThat(Cli.run("serve", folder).err()).contains("holds no books", "boveda init");

    Cli.output("init", folder, "--market", MARKET);

    assertThat(folder.resolve("boveda.db")).doesNotExist();
    assertThat(Cli.output("report", folder, "cash")).contains("14001,MXN,0.00");
  }

  @Test
  void servingWithAUrlMovesTheBooksAndLeavesOneLiveCopy() throws IOException {
    Path home = played();
    Path copy = Files.createDirectory(folder.resolve("copy"));
    Files.copy(home.resolve("boveda.db"), copy.resolve("boveda.db"));
    String audit = Cli.output("verify", home);
    String url = Postgres.shared().migratedDatabase();
    try (Closeable running = Home.at(home).lock().orElseThrow()) {
      assertThatThrownBy(() -> serve(home, url)).hasMessageContaining("another gateway is running");
    }

    assertThat(serve(home, url)).startsWith("Moved the books to jdbc:postgresql://");
    assertThat(home.resolve("boveda.db")).doesNotExist();
    assertThat(Cli.output("verify", home)).isEqualTo(audit);
    assertThat(Cli.output("report", home, "instructions"))
        .isEqualTo(Cli.read(SCENARIO.resolve("expected/instructions.csv")));
    assertThat(Cli.run("serve", home, "--set", "database.url=").err())
        .contains("are in PostgreSQL");
    assertThat(serve(copy, url)).startsWith("The books are those that are already in");

    // Recreate the state after a kill: first before the copy has committed, then after it.
    String other = Postgres.shared().migratedDatabase();
    for (String output : new String[] {"Moved the books", "The books are those"}) {
      Files.move(home.resolve("boveda.db.moved"), home.resolve("boveda.db.moving"));
      assertThat(Cli.run("report", home, "cash").err()).contains("this finishes the move");
      assertThat(serve(home, other)).startsWith(output);
    }
    assertThat(Cli.output("verify", home)).isEqualTo(audit);
  }

  @Test
  void booksNeverMoveIntoADatabaseWithOtherBooks() {
    String url = "database.url=" + Postgres.shared().migratedDatabase();
    Cli.output("init", folder.resolve("other"), "--market", MARKET, "--set", url);
    Path home = played();

    assertThat(Cli.run("serve", home, "--set", url).err()).contains("holds other books");
    assertThat(home.resolve("boveda.db")).exists();
    assertThat(Cli.read(home.resolve("boveda.properties"))).doesNotContain(url);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "database.url=jdbc:postgresql://127.0.0.1:PORT/absent?user=postgres&password=s3cret",
        "database.url=postgres://nobody:s3cret@127.0.0.1:PORT/postgres",
        "database.url=jdbc:mysql://127.0.0.1:PORT/books?password=s3cret",
        "database.url=jdbc:postgresql://127.0.0.1:PORT/books?password=s3cret%",
        "database.pasword=s3cret"
      })
  void aWrongAddressIsExplainedWithoutItsPassword(String setting) {
    Path home = folder.resolve("home");
    String port = Integer.toString(Postgres.shared().port());

    Cli init = Cli.run("init", home, "--market", MARKET, "--set", setting.replace("PORT", port));

    assertThat(init.exit()).isEqualTo(1);
    assertThat(init.err())
        .containsPattern("does not exist|expected|no such setting")
        .doesNotContain("s3cret");
    assertThat(home).doesNotExist();
  }
}
