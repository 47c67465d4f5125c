package boveda.settlement.instruction;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps an instruction's state to the standards' status codes. */
public final class StatusLines {
  private StatusLines() {}

  /** The most significant status, for messages that carry only one. */
  public static StatusLine main(Instruction instruction, LocalDate today) {
    InstructionState state = instruction.state();
    StatusCode code;
    if (state.finished()) {
      code = state.status() == Status.REJECTED ? StatusCode.REJECTED : StatusCode.CANCELLED;
    } else if (state.status() == Status.PENDING_MATCH) {
      code = StatusCode.UNMATCHED;
    } else {
      code =
          instruction.terms().settlementDate().isBefore(today)
              ? StatusCode.FAILING
              : StatusCode.PENDING;
    }
    return new StatusLine(code, state.reason());
  }

  /** Every status that holds of an instruction that has not settled in full. */
  public static List<StatusLine> current(Instruction instruction, LocalDate today) {
    return instruction.isOpen()
        ? Stream.concat(
                Stream.of(StatusLine.of(StatusCode.ACCEPTED)),
                of(instruction, instruction, today).stream())
            .toList()
        : List.of(main(instruction, today));
  }

  /** The statuses to send after a change. {@code before} is null for a new instruction. */
  static List<StatusLine> of(@Nullable Instruction before, Instruction now, LocalDate today) {
    List<StatusLine> lines = new ArrayList<>();
    if (before == null) {
      lines.add(StatusLine.of(StatusCode.ACCEPTED));
    }
    if (now.isOpen() && now.status() != Status.PENDING_MATCH) {
      boolean matched =
          now.status() != Status.PENDING_ISSUE && now.status() != Status.PENDING_FUNDING;
      lines.add(StatusLine.of(matched ? StatusCode.MATCHED : StatusCode.UNMATCHED));
      boolean justMatched = before == null || before.status() == Status.PENDING_MATCH;
      if (justMatched && now.state().reason() == null) {
        return lines;
      }
    }
    lines.add(main(now, today));
    return lines;
  }
}
