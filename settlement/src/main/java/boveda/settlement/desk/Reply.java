package boveda.settlement.desk;

import boveda.settlement.model.Channel;
import boveda.settlement.model.Standard;

/** The channel and standard that a request's answers use. */
public record Reply(Channel channel, Standard standard) {
  public Reply {
    channel = channel.answers();
  }
}
