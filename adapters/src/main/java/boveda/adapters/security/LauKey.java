package boveda.adapters.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An LAU key that a party has: its left and right halves, of 16 characters each, joined. */
public record LauKey(String value) {
  /** The name under which {@code credentials issue} prints a key. */
  public static final String VARIABLE = "BOVEDA_LAU_KEY";

  private static final Pattern FORM =
      Pattern.compile("\\s*+(?:" + VARIABLE + "=)?([!-~]{16})\\s*+([!-~]{16})\\s*+");
  private static final int LONGEST_FILE = 256;

  /** Empty unless the text is 32 characters, whole or in halves. */
  public static Optional<LauKey> parse(String text) {
    Matcher halves = FORM.matcher(text);
    return halves.matches()
        ? Optional.of(new LauKey(halves.group(1) + halves.group(2)))
        : Optional.empty();
  }

  /** Empty if the file holds something else. */
  public static Optional<LauKey> read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(new String(in.readNBytes(LONGEST_FILE), ISO_8859_1));
    }
  }

  @Override
  public String toString() {
    return "an LAU key";
  }
}
