package boveda.settlement.market;

import boveda.settlement.desk.Command;
import boveda.settlement.model.OutputChannel;
import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.OutputSignature;
import boveda.settlement.model.Party;
import org.jspecify.annotations.Nullable;

/**
 * The operator sets how a party's messages reach it. A choice that is left out stays as it was.
 *
 * @param by who made the change, for the record
 */
public record PutOutputOptions(
    String reference,
    String by,
    Party party,
    @Nullable OutputEnvelope envelope,
    @Nullable OutputSignature signature,
    @Nullable OutputChannel channel)
    implements Command {

  /** Leaves the channel as it was. */
  public PutOutputOptions(
      String reference,
      String by,
      Party party,
      @Nullable OutputEnvelope envelope,
      @Nullable OutputSignature signature) {
    this(reference, by, party, envelope, signature, null);
  }
}
