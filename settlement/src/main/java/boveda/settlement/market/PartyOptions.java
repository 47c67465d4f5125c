package boveda.settlement.market;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.model.OutputChannel;
import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.OutputSignature;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import boveda.settlement.records.Row;

/** How a party's messages are to reach it. A party without a row has the {@link #defaults}. */
public record PartyOptions(
    Party party, OutputEnvelope envelope, OutputSignature signature, OutputChannel channel)
    implements Row<Party> {
  public static PartyOptions defaults(Party party) {
    return new PartyOptions(party, OutputEnvelope.NONE, OutputSignature.NONE, OutputChannel.QUEUE);
  }

  /** These options, with each choice that the command makes. */
  PartyOptions with(PutOutputOptions chosen) {
    return new PartyOptions(
        party,
        requireNonNullElse(chosen.envelope(), envelope),
        requireNonNullElse(chosen.signature(), signature),
        requireNonNullElse(chosen.channel(), channel));
  }

  PartyOptions with(OutputChannel chosen) {
    return new PartyOptions(party, envelope, signature, chosen);
  }

  /** The options as the record of changes shows them. */
  String describe() {
    return "envelope "
        + Words.of(envelope)
        + "; signature "
        + Words.of(signature)
        + "; channel "
        + Words.of(channel);
  }

  @Override
  public Party key() {
    return party;
  }
}
