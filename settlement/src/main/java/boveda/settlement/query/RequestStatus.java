package boveda.settlement.query;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Folio;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member asks for the status of one of its instructions, which comes in its protocol. */
public record RequestStatus(String reference, @Nullable String instruction, @Nullable Folio folio)
    implements Command {
  public RequestStatus {
    if (instruction == null && folio == null) {
      throw new IllegalArgumentException("give the instruction's reference, its folio or both");
    }
  }

  public StatusQuery asQuery() {
    return new StatusQuery(reference, null, List.of(new StatusQuery.Subject(instruction, folio)));
  }
}
