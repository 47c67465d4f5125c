package boveda.adapters.store;

/** The database could not be read or written. Whatever was not committed is to be taken as lost. */
public final class StoreFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  StoreFailure(String message) {
    super(message);
  }

  StoreFailure(String doing, Exception cause) {
    super("the database failed while " + doing + ": " + cause.getMessage(), cause);
  }
}
