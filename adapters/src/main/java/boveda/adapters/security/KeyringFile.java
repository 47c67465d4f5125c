package boveda.adapters.security;

import boveda.settlement.access.Credential;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The keyring as text: a line for each credential, with tabs between its fields. */
final class KeyringFile {
  private static final String HEADER =
      "id\tparty\tkind\tissued_at\tissued_by\trevoked_at\trevoked_by\tmaterial";
  private static final int FIELDS = 8;

  private KeyringFile() {}

  static List<Credential> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Credential> credentials = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      try {
        credentials.add(parse(lines.get(i).split("\t", -1)));
      } catch (IllegalArgumentException | DateTimeException e) {
        // The cause is left out, as it could quote a key.
        throw new IOException(file + ": line " + (i + 1) + " is not a credential");
      }
    }
    return List.copyOf(credentials);
  }

  static void write(Path file, List<Credential> credentials) throws IOException {
    PrivateFiles.replace(
        file,
        credentials.stream()
            .map(KeyringFile::line)
            .collect(Collectors.joining("", HEADER + "\n", "")));
  }

  private static Credential parse(String[] fields) {
    if (fields.length != FIELDS || fields[7].isEmpty()) {
      throw new IllegalArgumentException();
    }
    return new Credential(
        fields[0],
        Party.of(fields[1]),
        Credential.Kind.valueOf(fields[2].toUpperCase(Locale.ROOT)),
        new Credential.Act(LocalDateTime.parse(fields[3]), fields[4]),
        fields[5].isEmpty() ? null : new Credential.Act(LocalDateTime.parse(fields[5]), fields[6]),
        fields[7]);
  }

  private static String line(Credential credential) {
    return String.join(
            "\t",
            credential.id(),
            credential.party().name(),
            Words.of(credential.kind()),
            fields(credential.issued()),
            fields(credential.revoked()),
            credential.material())
        + "\n";
  }

  private static String fields(Credential.@Nullable Act act) {
    return act == null ? "\t" : act.at() + "\t" + act.author().replaceAll("\\p{Cc}", " ");
  }
}
