package boveda.adapters.portal.read;

/** A list was asked for with a value that it cannot take. */
public final class BadQuery extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadQuery(String cause) {
    super(cause, null, false, false);
  }
}
