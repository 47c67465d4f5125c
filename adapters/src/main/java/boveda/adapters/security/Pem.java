package boveda.adapters.security;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bouncycastle.openssl.PEMParser;

/** Reads the keys and certificates of a PEM file. */
final class Pem {
  private Pem() {}

  static List<Object> read(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), US_ASCII);
    List<Object> objects = new ArrayList<>();
    try (PEMParser parser = new PEMParser(new StringReader(text))) {
      for (Object next = parser.readObject(); next != null; next = parser.readObject()) {
        objects.add(next);
      }
    } catch (IOException | RuntimeException e) {
      throw new IOException(file + " is not valid PEM", e);
    }
    return objects;
  }
}
