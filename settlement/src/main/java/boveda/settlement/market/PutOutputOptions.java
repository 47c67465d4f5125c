package boveda.settlement.market;

import boveda.settlement.desk.Command;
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
    @Nullable OutputSignature signature)
    implements Command {}
