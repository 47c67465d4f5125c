package boveda.adapters.views;

/**
 * The size and totals of a whole list.
 *
 * @param count exact only up to {@link #MOST_COUNTED}
 * @param totals empty if the list has none, or too many rows to add up
 */
public record ListSummary(int count, ListPage totals) {
  /** Counting stops here, so that a page's time does not grow with the history. */
  public static final int MOST_COUNTED = 10_000;

  public boolean isExact() {
    return count <= MOST_COUNTED;
  }
}
