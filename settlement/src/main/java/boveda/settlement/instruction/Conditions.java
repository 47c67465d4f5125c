package boveda.settlement.instruction;

import org.jspecify.annotations.Nullable;

/**
 * What a member may still change after it has instructed.
 *
 * @param partial whether it may settle in parts (PART) or not (NPAR); null where it does not say
 * @param priority from 1, the highest, to 9999
 * @param releasedUpTo how many of its titles may have settled though it is held; 0 unless it has
 *     been released in part
 */
public record Conditions(boolean held, @Nullable Boolean partial, int priority, long releasedUpTo) {
  public static final int NORMAL_PRIORITY = 4;
  public static final Conditions DEFAULT = new Conditions(false, null, NORMAL_PRIORITY);

  public Conditions {
    if (priority < 1 || priority > 9999) {
      throw new IllegalArgumentException("a priority is from 0001, the highest, to 9999");
    }
  }

  /** Conditions with no release in part. */
  public Conditions(boolean held, @Nullable Boolean partial, int priority) {
    this(held, partial, priority, 0);
  }

  public boolean allowsParts() {
    return partial == null || partial;
  }
}
