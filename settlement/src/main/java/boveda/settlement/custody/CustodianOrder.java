package boveda.settlement.custody;

import boveda.settlement.desk.Notice;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Terms;

/**
 * An instruction for the custodian, or a request to cancel one: an MT540-543 with the daylight
 * indicator.
 *
 * @param terms on the omnibus account. Their reference, the folio, is a new order's SEME and a
 *     cancellation's PREV; a cancellation's SEME is its letter's reference.
 * @param linkage under the references that the custodian knows
 */
public record CustodianOrder(Terms terms, boolean cancellation, Linkage linkage) implements Notice {
  /** One without links. */
  public CustodianOrder(Terms terms, boolean cancellation) {
    this(terms, cancellation, Linkage.NONE);
  }
}
