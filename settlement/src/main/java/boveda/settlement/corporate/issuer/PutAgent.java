package boveda.settlement.corporate.issuer;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;

/**
 * The operator says which member instructs for a security.
 *
 * @param issuer whether that member is the issuer itself
 */
public record PutAgent(String reference, String by, Isin isin, MemberId member, boolean issuer)
    implements Command {}
