package boveda.routes.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import boveda.adapters.store.Database;
import boveda.routes.home.TemporaryFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plays seeds from {@code simulation.seed} on, until {@code simulation.commands} have been
 * processed.
 */
class SimulationTest {
  private static final String RERUN =
      "mvn -q test -Dquick -Dtest=SimulationTest -Dsurefire.failIfNoSpecifiedTests=false -Dsimulation.seed=";

  /** A seed can miss a rare command, so a short run may take so many to cover everything. */
  private static final int MOST_SEEDS_TO_COVER = 5;

  private final long first = Long.getLong("simulation.seed", 1);
  private final long wanted = Long.getLong("simulation.commands", 1);
  private final Coverage coverage = new Coverage();
  private long commands;

  /** A factory, as its tests have no time limit and a million commands need none. */
  @TestFactory
  Stream<DynamicTest> theEngineAgreesWithTheModelAndRestartsChangeNothing(@TempDir Path folder) {
    return Stream.of(dynamicTest("from seed " + first, () -> playFrom(folder)));
  }

  private void playFrom(Path folder) throws IOException {
    Path empty = folder.resolve("empty.db");
    Database.create(empty).close();
    long seed = first;
    while (commands < wanted
        || (!coverage.missing().isEmpty() && seed < first + MOST_SEEDS_TO_COVER)) {
      play(seed++, empty);
    }
    assertThat(coverage.missing()).as("work that was never done").isEmpty();
  }

  private void play(long seed, Path empty) throws IOException {
    try (TemporaryFolder scratch = TemporaryFolder.create();
        Database uninterrupted =
            Database.open(Files.copy(empty, scratch.folder().resolve("uninterrupted.db")));
        Database restarted =
            Database.open(Files.copy(empty, scratch.folder().resolve("restarted.db")))) {
      commands += new Simulation(seed, coverage).run(uninterrupted, restarted);
      System.out.println(
          "Seeds "
              + first
              + " to "
              + seed
              + ": "
              + commands
              + " commands, "
              + coverage.summary()
              + "; still to do: "
              + coverage.missing());
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          "Seed " + seed + " failed. Play it again with\n  " + RERUN + seed + "\n" + e.getMessage(),
          e);
    }
  }
}
