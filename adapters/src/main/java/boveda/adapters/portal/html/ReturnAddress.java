package boveda.adapters.portal.html;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page to come back to after signing in or changing language. It is always one of our own. */
final class ReturnAddress {
  static final String PARAMETER = "next";
  private static final int LONGEST = 4000;

  /**
   * Browsers read a second slash or a backslash as the start of another host, and skip control
   * characters.
   */
  private static final Pattern LOCAL =
      Pattern.compile("/(?!/|log(in|out)|api/)[\\x21-\\x7E&&[^\\\\]]*");

  private ReturnAddress() {}

  /** The address if it is safe to go to, and otherwise the first page. */
  static String orHome(@Nullable String address) {
    return address != null && address.length() <= LONGEST && LOCAL.matcher(address).matches()
        ? address
        : "/";
  }

  /** The path of a page that goes on to the address afterwards. */
  static String via(String path, @Nullable String address) {
    String safe = orHome(address);
    return Display.address(path, Map.of(PARAMETER, safe.equals("/") ? "" : safe));
  }
}
