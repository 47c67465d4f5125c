package boveda.settlement.engine;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Command;
import java.util.function.Predicate;

/** When a command is open. One that arrives outside its hours waits for the next opening. */
final class Hours {

  final Predicate<Command> any = command -> true;
  final Predicate<Command> day;
  final Predicate<Command> link;

  Hours(OperatingDay operatingDay) {
    day = command -> operatingDay.isOpen();
    link = command -> operatingDay.isLinkOpen();
  }
}
