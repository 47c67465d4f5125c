package boveda.routes.cli;

import boveda.messages.reading.Limits;
import boveda.messages.reading.Source;
import boveda.settlement.model.Bic;
import boveda.settlement.settings.Rules;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens the files of a command that needs no home. */
final class OfflineReader {
  static final Bic DEPOSITORY = Bic.of(Rules.DEPOSITORY_BIC.fallback());

  private OfflineReader() {}

  /** A pipe can be read only once, so its bytes are kept. */
  static Source source(Path file) throws IOException {
    if (file.toString().equals("-")) {
      return Source.of("", System.in.readNBytes((int) Limits.DEFAULT.fileBytes() + 1));
    }
    if (Files.isRegularFile(file)) {
      return Source.of(file);
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return Source.of("", bytes.readNBytes((int) Limits.DEFAULT.fileBytes() + 1));
    }
  }

  static String failure(Path file, IOException e) {
    if (e instanceof NoSuchFileException) {
      return file + ": there is no such file";
    } else if (e instanceof AccessDeniedException) {
      return file + ": there is no permission to read it";
    }
    return file
        + (Files.isDirectory(file)
            ? ": this is a folder; name its files"
            : ": cannot be read: " + e.getMessage());
  }
}
