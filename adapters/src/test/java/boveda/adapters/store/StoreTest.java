package boveda.adapters.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The store in a SQLite file. */
class StoreTest extends StoreContract {
  private static final String NAME = "a b?ñ.db";

  @TempDir static Path shared;

  @TempDir Path folder;

  @BeforeAll
  static void migrate() {
    Database.create(shared.resolve("empty.db"));
  }

  @Override
  Database fresh() throws IOException {
    return Database.open(Files.copy(shared.resolve("empty.db"), folder.resolve(NAME)));
  }

  @Override
  Database reopened() {
    return Database.open(folder.resolve(NAME));
  }

  @Test
  void commitsAreSynced() throws IOException {
    int mode =
        fresh()
            .read(
                snapshot -> snapshot.sql().select("PRAGMA synchronous").mapTo(Integer.class).one());
    assertThat(mode).as("2 is FULL").isEqualTo(2);
  }
}
