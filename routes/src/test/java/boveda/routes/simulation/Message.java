package boveda.routes.simulation;

import boveda.settlement.desk.Command;
import boveda.settlement.desk.Header;
import boveda.settlement.desk.Submission;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import java.time.LocalDateTime;

/** What a party sent, and when it reached the depository. */
record Message(int number, LocalDateTime at, Party sender, Channel channel, Command command) {
  Arrival arrival() {
    return new Arrival(
        sender,
        channel,
        Integer.toString(number),
        1,
        "",
        1,
        command.getClass().getSimpleName(),
        command.reference(),
        command.toString(),
        null);
  }

  Submission submission() {
    boolean json = command.kind() == Command.Kind.OTHER && !sender.equals(Party.EUROCLEAR);
    String fingerprint = Integer.toHexString(command.toString().hashCode());
    return new Submission(Header.of(json ? Standard.JSON : null, fingerprint), command);
  }
}
