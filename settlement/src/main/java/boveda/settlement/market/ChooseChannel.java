package boveda.settlement.market;

import boveda.settlement.desk.Command;
import boveda.settlement.model.OutputChannel;

/** A member says that it has no queue and where its messages go instead, or that it has one. */
public record ChooseChannel(String reference, OutputChannel channel) implements Command {}
