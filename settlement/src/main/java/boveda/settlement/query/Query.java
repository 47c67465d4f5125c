package boveda.settlement.query;

import boveda.settlement.desk.Command;
import boveda.settlement.desk.Reply;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Party;
import boveda.settlement.records.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An accepted request that awaits its answer. It asks for statements or for messages.
 *
 * @param number its place among the party's requests, which numbers its statements
 * @param kind decides the message that refuses it
 */
public record Query(
    long id,
    Party party,
    Reply reply,
    @Nullable String reference,
    long number,
    Command.Kind kind,
    List<Selection> selections,
    List<LineFilter> filters,
    List<MessageRange> ranges,
    boolean waiting)
    implements Row<Long> {

  /** Whether its statement lists a line. Only a pending instruction has a status. */
  public boolean lists(@Nullable Isin isin, @Nullable StatusLine status) {
    return filters.isEmpty() || filters.stream().anyMatch(filter -> filter.matches(isin, status));
  }

  Query answered() {
    return new Query(id, party, reply, reference, number, kind, selections, filters, ranges, false);
  }

  @Override
  public Long key() {
    return id;
  }

  @Override
  public boolean isOpen() {
    return waiting;
  }
}
