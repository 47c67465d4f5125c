package boveda.messages.fuzz;

import boveda.messages.market.MarketFiles;
import boveda.messages.queue.QueueFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * No CSV file of a market or a queue may make its reader throw. {@code scripts/fuzz} gives it to
 * Jazzer. An input is the files one after another, with a form feed between them.
 */
public final class TableFuzzing {
  private static final List<String> FILES =
      List.of(
          "members",
          "accounts",
          "securities",
          "positions",
          "calendar",
          "rates",
          "fx",
          "agreements",
          "haircuts",
          "trades",
          "cash");
  private static final Path FOLDER =
      Path.of(
          System.getProperty("java.io.tmpdir"), "boveda-tables-" + ProcessHandle.current().pid());

  private TableFuzzing() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    read(bytes, Files.createDirectories(FOLDER));
  }

  static void read(byte[] bytes, Path folder) throws IOException {
    String[] parts = new String(bytes, StandardCharsets.ISO_8859_1).split("\f", -1);
    for (int i = 0; i < FILES.size(); i++) {
      Path file = folder.resolve(FILES.get(i) + ".csv");
      if (i < parts.length && !parts[i].isEmpty()) {
        Files.writeString(file, parts[i], StandardCharsets.ISO_8859_1);
      } else {
        Files.deleteIfExists(file);
      }
    }
    MarketFiles.read(folder);
    MarketFiles.readChanges(folder.resolve("members.csv"));
    QueueFiles.read(folder);
  }
}
