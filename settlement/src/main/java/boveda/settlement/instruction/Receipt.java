package boveda.settlement.instruction;

import boveda.settlement.desk.Reply;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.MemberId;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What was established when an instruction was accepted.
 *
 * @param contraAccount the other account here: the counterparty's, or the transit account of an
 *     instruction abroad
 */
public record Receipt(
    MemberId member,
    Route route,
    @Nullable AccountId contraAccount,
    Reply reply,
    LocalDateTime receivedAt,
    long input) {}
