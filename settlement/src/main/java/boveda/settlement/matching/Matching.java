package boveda.settlement.matching;

import boveda.settlement.desk.Context;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.market.Market;
import boveda.settlement.records.Timer;
import java.util.Optional;

/** Pairs an instruction, or else keeps it unmatched and helps its owner to find the break. */
public final class Matching {
  private final Matcher matcher;
  private final NearMisses nearMisses;
  private final Allegements allegements;

  public Matching(Context context, Market market, Instructions instructions) {
    matcher = new Matcher(context, instructions);
    nearMisses = new NearMisses(context, instructions);
    allegements = new Allegements(context, market, instructions);
  }

  /**
   * The counterpart, which the caller is to mark as matched. Without one, the instruction is kept.
   */
  public Optional<Instruction> pair(Instruction instruction) {
    Optional<Instruction> counterpart = matcher.counterpartOf(instruction);
    if (counterpart.isEmpty()) {
      nearMisses.leaveUnmatched(allegements.scheduled(instruction));
    }
    return counterpart;
  }

  /** Brings up to date the reasons that named an instruction which has since gone. */
  public void refreshReasons() {
    nearMisses.refresh();
  }

  public Timer allegements() {
    return allegements.timer();
  }
}
