package boveda.settlement.cash;

import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;
import org.jspecify.annotations.Nullable;

/** A suspension of SPEI ends: one member's or, where none is named, the general one. */
public record ResumeSpei(String reference, String by, @Nullable MemberId member)
    implements Command {}
