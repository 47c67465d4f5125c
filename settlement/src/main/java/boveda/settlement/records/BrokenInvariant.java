package boveda.settlement.records;

/** The books would no longer add up. Nothing more is committed until a person has looked. */
public final class BrokenInvariant extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BrokenInvariant(String message) {
    super(message);
  }
}
