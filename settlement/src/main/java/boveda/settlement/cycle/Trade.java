package boveda.settlement.cycle;

import boveda.settlement.arithmetic.Proportion;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;

/**
 * A matched trade against pesos, as a cycle sees it.
 *
 * @param quantity the whole trade's titles
 * @param amount the whole trade's centavos
 * @param settled the titles that earlier cycles settled
 * @param divisible whether it may settle in parts
 * @param deliveryPriority the seller's, among its account's deliveries of the security; 1 is best
 * @param purchasePriority the buyer's, among its purchases
 * @param withheld the titles that stay on hold after a release in part
 */
public record Trade(
    AccountId deliverer,
    AccountId receiver,
    Isin isin,
    long quantity,
    long amount,
    long settled,
    boolean divisible,
    int deliveryPriority,
    int purchasePriority,
    long withheld) {
  /** A trade of which nothing is on hold. */
  public Trade(
      AccountId deliverer,
      AccountId receiver,
      Isin isin,
      long quantity,
      long amount,
      long settled,
      boolean divisible,
      int deliveryPriority,
      int purchasePriority) {
    this(
        deliverer,
        receiver,
        isin,
        quantity,
        amount,
        settled,
        divisible,
        deliveryPriority,
        purchasePriority,
        0);
  }

  /** A trade to which both sides give the same priority. */
  public Trade(
      AccountId deliverer,
      AccountId receiver,
      Isin isin,
      long quantity,
      long amount,
      long settled,
      boolean divisible,
      int priority) {
    this(deliverer, receiver, isin, quantity, amount, settled, divisible, priority, priority);
  }

  /** The better of the two sides' priorities. */
  public int priority() {
    return Math.min(deliveryPriority, purchasePriority);
  }

  /** The titles that may still settle. */
  public long remaining() {
    return quantity - settled - withheld;
  }

  /**
   * The centavos that go against so many more titles. The running total is what is rounded, so the
   * parts add up to the amount exactly and the error never grows past half a centavo.
   */
  public long cashFor(long titles) {
    return proRata(settled + titles) - proRata(settled);
  }

  private long proRata(long titles) {
    if (titles == 0 || titles == quantity) {
      return titles == 0 ? 0 : amount;
    }
    return Proportion.of(amount, titles, quantity);
  }
}
