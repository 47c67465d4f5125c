package boveda.adapters.portal.web;

/**
 * A request that is answered with an error status. Its word is the key of a sentence in the
 * bundles.
 */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final String word;

  public Failure(int status, String word, String detail) {
    super(detail, null, false, false);
    this.status = status;
    this.word = word;
  }

  public static Failure forbidden() {
    return new Failure(403, "forbidden", "");
  }

  public static Failure notFound() {
    return new Failure(404, "not-found", "");
  }

  public static Failure tooLarge() {
    return new Failure(413, "too-large", "");
  }

  public int status() {
    return status;
  }

  public String word() {
    return word;
  }

  public String detail() {
    return String.valueOf(getMessage());
  }
}
