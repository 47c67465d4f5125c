package boveda.settlement.market;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.OutputSignature;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import boveda.settlement.records.Row;

/** How a party's messages are to reach it. A party without a row has the {@link #defaults}. */
public record PartyOptions(Party party, OutputEnvelope envelope, OutputSignature signature)
    implements Row<Party> {
  public static PartyOptions defaults(Party party) {
    return new PartyOptions(party, OutputEnvelope.NONE, OutputSignature.NONE);
  }

  /** These options, with each choice that the command makes. */
  PartyOptions with(PutOutputOptions chosen) {
    return new PartyOptions(
        party,
        requireNonNullElse(chosen.envelope(), envelope),
        requireNonNullElse(chosen.signature(), signature));
  }

  /** The options as the record of changes shows them. */
  String describe() {
    return "envelope " + Words.of(envelope) + "; signature " + Words.of(signature);
  }

  @Override
  public Party key() {
    return party;
  }
}
