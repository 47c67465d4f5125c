package boveda.adapters.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/** Encodes the key of a page's last row for use in a URL. */
final class PageToken {
  private PageToken() {}

  static String write(List<Object> key) {
    String parts = key.stream().map(PageToken::writePart).collect(Collectors.joining("\n"));
    return Base64.getUrlEncoder().withoutPadding().encodeToString(parts.getBytes(UTF_8));
  }

  static List<Object> read(String token, int size) {
    try {
      String[] parts = new String(Base64.getUrlDecoder().decode(token), UTF_8).split("\n", -1);
      if (parts.length == size) {
        return Arrays.stream(parts).map(PageToken::readPart).toList();
      }
    } catch (IllegalArgumentException e) {
      // Bad Base64 or a bad number gets the same error as any other bad token.
    }
    throw invalid();
  }

  private static String writePart(Object part) {
    if (part instanceof Number) {
      return (part instanceof Double ? "d" : "n") + part;
    }
    String text = part.toString();
    return text.contains("\n") ? "u" + URLEncoder.encode(text, UTF_8) : "t" + text;
  }

  private static Object readPart(String part) {
    String value = part.isEmpty() ? "" : part.substring(1);
    return switch (part.isEmpty() ? ' ' : part.charAt(0)) {
      case 'n' -> Long.valueOf(value);
      case 'd' -> Double.valueOf(value);
      case 'u' -> URLDecoder.decode(value, UTF_8);
      case 't' -> value;
      default -> throw invalid();
    };
  }

  static BadQuery invalid() {
    return new BadQuery("after: expected the value of next from an earlier page");
  }
}
