package boveda.settlement.ledger;

import boveda.settlement.model.Folio;

/** One end of a transfer, with the folio and reference that its owner knows the operation by. */
public record Side(LedgerAccount account, Folio folio, String reference) {
  /** The same operation in another account. */
  public Side in(LedgerAccount other) {
    return new Side(other, folio, reference);
  }
}
