package boveda.settlement.desk;

import boveda.settlement.model.MemberId;
import boveda.settlement.model.Party;

/**
 * Who a command came from, as the channel says, and how to answer.
 *
 * @param input the number under which the message is kept as received
 */
public record Origin(Party sender, Reply reply, long input) {
  public MemberId member() {
    return sender.member();
  }
}
