package boveda.settlement.inbox;

import boveda.settlement.records.Numbered;
import boveda.settlement.records.Seals;
import org.jspecify.annotations.Nullable;

/** An input's link in the audit trail. It leaves out the outcome, which may still change. */
public record InputSeal(long id, String hash) implements Numbered {
  public static InputSeal of(Input input, String previous) {
    Arrival arrival = input.arrival();
    Proof proof = arrival.proof();
    return new InputSeal(
        input.id(),
        Seals.after(
            previous,
            input.id(),
            input.receivedAt(),
            arrival.party(),
            arrival.channel(),
            arrival.delivery(),
            arrival.ordinal(),
            arrival.source(),
            arrival.line(),
            arrival.type(),
            arrival.reference(),
            arrival.text(),
            raw(arrival.original()),
            proof == null
                ? null
                : Seals.after(
                    Seals.START,
                    proof.method(),
                    proof.credential(),
                    proof.digest(),
                    raw(proof.signature()),
                    proof.fault())));
  }

  private static byte @Nullable [] raw(@Nullable Bytes bytes) {
    return bytes == null ? null : bytes.toArray();
  }
}
