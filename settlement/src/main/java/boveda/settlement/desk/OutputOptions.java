package boveda.settlement.desk;

import boveda.settlement.model.FinHeader;
import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.OutputSignature;

/** What a party has chosen about the form of the messages that it is sent. */
public record OutputOptions(
    FinHeader finHeader, OutputEnvelope envelope, OutputSignature signature) {
  public static final OutputOptions DEFAULT = new OutputOptions(FinHeader.INPUT);

  /** Messages with this header, in no envelope and unsigned. */
  public OutputOptions(FinHeader finHeader) {
    this(finHeader, OutputEnvelope.NONE, OutputSignature.NONE);
  }
}
