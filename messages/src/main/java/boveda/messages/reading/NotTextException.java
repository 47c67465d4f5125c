package boveda.messages.reading;

/** Bytes that cannot be decoded. The message says why, in words for whoever sent them. */
public final class NotTextException extends Exception {
  private static final long serialVersionUID = 1;

  NotTextException(String cause) {
    super(cause);
  }

  public Problem problem() {
    return Problem.at(1, String.valueOf(getMessage()));
  }
}
