package boveda.settlement.day;

import boveda.settlement.desk.Command;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** The operator moves today's same-day cut-off, its close, or both, to a later hour. */
public record ExtendDay(
    String reference, String by, @Nullable LocalTime cutOff, @Nullable LocalTime close)
    implements Command {}
