package boveda.settlement.desk;

import boveda.settlement.model.Folio;
import boveda.settlement.model.Party;
import boveda.settlement.model.Reason;
import boveda.settlement.records.Counters;
import boveda.settlement.records.Records;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Records the references that parties have used, and the folio that each one opened. */
public final class Requests {
  private final Records records;
  private final Counters counters;
  private @Nullable Folio opened;

  public Requests(Records records, Counters counters) {
    this.records = records;
    this.counters = counters;
  }

  /** A new folio, which the current command's reference will resolve to. */
  public Folio openFolio() {
    Folio folio = counters.nextFolio();
    opened = folio;
    return folio;
  }

  /** Makes the current command's reference a second one for a folio that exists. */
  public void resolveTo(Folio folio) {
    opened = folio;
  }

  /** The folio that a party's reference opened. */
  public Optional<Folio> folioOf(Party party, String reference) {
    return find(new Request.Key(party, reference)).map(Request::folio);
  }

  /** Whether the party has sent a message under this reference. */
  public boolean isUsed(Party party, String reference) {
    return find(new Request.Key(party, reference)).isPresent();
  }

  /** Whether it was accepted, so that the reference cannot be used again. */
  public boolean isTaken(Party party, String reference) {
    return find(new Request.Key(party, reference))
        .filter(used -> used.refusal() == null)
        .isPresent();
  }

  /** Why the party's instruction with this reference was refused on arrival, if it was. */
  public Optional<Reason> refusalOfInstruction(Party party, String reference) {
    return find(new Request.Key(party, reference))
        .filter(
            request ->
                request.kind() == Command.Kind.INSTRUCTION || request.kind() == Command.Kind.REPO)
        .map(Request::refusal);
  }

  /** Records the first answer of a request that had none at once, so that a repeat gets it. */
  public void answerLate(Party party, String reference, long letter) {
    find(new Request.Key(party, reference))
        .filter(request -> request.answer() == null)
        .ifPresent(
            request ->
                put(
                    new Request(
                        request.key(),
                        request.kind(),
                        request.fingerprint(),
                        request.input(),
                        letter,
                        request.folio(),
                        request.refusal())));
  }

  Optional<Request> find(Request.Key key) {
    return records.find(Request.class, key);
  }

  void put(Request request) {
    records.put(request);
  }

  void startCommand() {
    opened = null;
  }

  /** The folio that the current command has opened, if any. */
  @Nullable Folio opened() {
    return opened;
  }
}
