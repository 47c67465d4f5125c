package boveda.messages.csv;

import boveda.messages.reading.DecodedText;
import boveda.messages.reading.Limits;
import boveda.messages.reading.NotTextException;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The text of a file, or the problem that kept it from being read. */
public record CsvFile(String text, @Nullable Problem problem) {
  public static CsvFile read(Path file) {
    Source source = Source.of(file);
    if (source.size() > Limits.DEFAULT.fileBytes()) {
      return failed(
          "the file is larger than the limit of " + Limits.DEFAULT.fileBytes() + " bytes");
    }
    try {
      return new CsvFile(DecodedText.of(source).start(Integer.MAX_VALUE), null);
    } catch (NotTextException e) {
      return new CsvFile("", e.problem());
    } catch (NoSuchFileException e) {
      return failed("the file is missing");
    } catch (IOException e) {
      return failed(
          Files.isDirectory(file) ? "this is a folder, not a file" : "the file cannot be read");
    }
  }

  private static CsvFile failed(String cause) {
    return new CsvFile("", Problem.at(1, cause));
  }
}
