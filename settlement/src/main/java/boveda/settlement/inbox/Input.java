package boveda.settlement.inbox;

import boveda.settlement.desk.Outcome;
import boveda.settlement.records.Numbered;
import java.time.LocalDateTime;

/** A message that was received, and what became of it. */
public record Input(long id, LocalDateTime receivedAt, Arrival arrival, Outcome outcome)
    implements Numbered {}
