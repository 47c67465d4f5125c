package boveda.routes.replay;

import boveda.adapters.channel.Packed;
import boveda.adapters.channel.Sender;
import boveda.adapters.security.OutputPacker;
import boveda.adapters.store.rows.Outgoing;
import boveda.settlement.model.Digits;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes each outbound message of a replay to a file of its own, numbered for each party. */
final class MessageFiles implements Sender {
  private static final String FILE_NAME = "[0-9]{6,}\\..+\\.(fin|xml|json|csv)";

  private final Path folder;
  private final Map<Party, Integer> counts = new HashMap<>();
  private volatile @Nullable IOException failure;

  /** Starts afresh: an earlier replay's messages are removed, and nothing else. */
  MessageFiles(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    try (Stream<Path> files = Files.walk(folder, 2)) {
      for (Path file :
          files.filter(path -> path.getFileName().toString().matches(FILE_NAME)).toList()) {
        Files.delete(file);
      }
    }
  }

  @Override
  public Map<Party, String> send(List<Outgoing> messages) {
    try {
      for (Outgoing message : messages) {
        Packed packed = OutputPacker.WITHOUT_SIGNATURES.file(List.of(message));
        String name =
            Digits.padded(counts.merge(message.party(), 1, Integer::sum), 6)
                + "."
                + message.type()
                + "."
                + packed.extension();
        Files.writeString(
            Files.createDirectories(folder.resolve(message.party().name())).resolve(name),
            packed.body());
      }
    } catch (IOException e) {
      failure = e;
    }
    return Map.of();
  }

  void requireComplete() throws IOException {
    IOException failed = failure;
    if (failed != null) {
      throw failed;
    }
  }
}
