package boveda.settlement.instruction;

import boveda.settlement.model.Bic;
import org.jspecify.annotations.Nullable;

/**
 * The other side of an instruction.
 *
 * @param place the place of settlement (PSET); any but the depository makes it cross-border
 * @param agent who receives or delivers there (REAG or DEAG, party 1)
 * @param client for whom the agent acts (BUYR or SELL, the last party)
 */
public record Chain(Bic place, SettlementParty agent, @Nullable SettlementParty client) {}
