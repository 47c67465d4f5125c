package boveda.messages.mx;

import boveda.messages.mx.out.Envelope;
import boveda.messages.mx.out.Requests;
import boveda.settlement.cash.Pay;
import boveda.settlement.corporate.election.Elect;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Quantity;
import java.time.LocalDateTime;

/**
 * Writes a member's cancellations, holds, elections and payment orders as it would send them.
 *
 * @param reference the request's own, which its header carries
 */
public record MxRequestWriter(Bic sender, Bic receiver, String reference, LocalDateTime at) {

  /** A sese.020. */
  public String cancellation(Terms original) {
    return new Envelope(sender, reference, at).to(receiver, Requests.cancellation(original));
  }

  /** A seev.040. */
  public String cancellation(Elect original) {
    return new Envelope(sender, reference, at).to(receiver, Requests.cancellation(original));
  }

  /** A seev.033, for an election that gives its option's number and its quantity. */
  public String election(Elect election) {
    return new Envelope(sender, reference, at).to(receiver, Requests.election(election));
  }

  /** A sese.030 that holds or releases. */
  public String hold(Terms original, boolean held) {
    return new Envelope(sender, reference, at).to(receiver, Requests.hold(original, held));
  }

  /** A sese.030 that releases a part. */
  public String release(Terms original, Quantity part) {
    return new Envelope(sender, reference, at).to(receiver, Requests.release(original, part));
  }

  /** A sese.030 that links or unlinks. */
  public String link(Terms original, Linkage linkage, boolean linked) {
    return new Envelope(sender, reference, at)
        .to(receiver, Requests.link(original, linkage, linked));
  }

  /** A pacs.009, which needs no header. */
  public static String payment(Pay order) {
    return Envelope.bare(Requests.payment(order));
  }
}
