package boveda.settlement.model;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A security's Mexican name: tipo de valor, emisora, serie and, where it is given, cupón. */
public record Ticker(String tv, String emisora, String serie, @Nullable String cupon) {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  public Ticker {
    require("tipo de valor", tv, 4);
    require("emisora", emisora, 7);
    require("serie", serie, 6);
    if (cupon != null) {
      require("cupon", cupon, 4);
    }
  }

  /**
   * The three parts joined by slashes, in FIN's characters: no accents, {@code N} for {@code Ñ},
   * {@code +} for {@code &} and {@code .} for {@code *}. Equal keys name one security.
   */
  public String key() {
    String joined = Normalizer.normalize(tv + "/" + emisora + "/" + serie, Normalizer.Form.NFD);
    return ACCENTS
        .matcher(joined)
        .replaceAll("")
        .toUpperCase(Locale.ROOT)
        .replace('&', '+')
        .replace('*', '.');
  }

  /** Whether both name one security. A cupón counts where both have one, leading zeros aside. */
  public boolean agreesWith(Ticker other) {
    return key().equals(other.key())
        && (cupon == null
            || other.cupon == null
            || withoutZeros(cupon).equals(withoutZeros(other.cupon)));
  }

  private static String withoutZeros(String cupon) {
    return cupon.replaceFirst("^0+", "");
  }

  private static void require(String name, String value, int width) {
    if (value.isBlank()
        || value.length() > width
        || value.chars().anyMatch(c -> c < ' ' || c == '/')) {
      throw new IllegalArgumentException(
          "the " + name + " is 1 to " + width + " characters, without a slash");
    }
  }

  @Override
  public String toString() {
    return tv + " " + emisora + " " + serie + (cupon == null ? "" : " " + cupon);
  }
}
