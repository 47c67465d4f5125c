package boveda.settlement.cash;

import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;
import org.jspecify.annotations.Nullable;

/** SPEI is suspended for one member or, where none is named, for all. */
public record SuspendSpei(String reference, String by, @Nullable MemberId member)
    implements Command {}
