package boveda.settlement.desk;

import boveda.settlement.model.Bic;
import boveda.settlement.model.OutputChannel;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import java.util.Optional;

/** Each party's BIC, protocol and output options. */
public interface PartyDirectory {

  Optional<Bic> bic(Party party);

  /** Whether this BIC is valid as the sender in the party's headers. */
  boolean owns(Party party, Bic bic);

  /** The standard of the messages that the party has not asked for. */
  Standard protocol(Party party);

  OutputOptions outputOptions(Party party);

  OutputChannel outputChannel(Party party);
}
