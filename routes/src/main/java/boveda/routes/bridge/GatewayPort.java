package boveda.routes.bridge;

import boveda.adapters.broker.OutQueueFeed;
import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.channel.Feed;
import boveda.adapters.security.OutputPacker;
import boveda.messages.Outbound;
import boveda.settlement.model.Party;
import java.util.Collection;
import java.util.concurrent.Callable;

/** All that an operator's route can reach of the gateway. Any thread may use it. */
public interface GatewayPort {
  /** The parties that may send. */
  Collection<Party> parties();

  /** The largest body that one exchange may carry in, in bytes. */
  long largestBody();

  /** Checks, reads and books the deliveries. It returns only once they are durable. */
  void deliver(DeliveryBatch deliveries);

  /** Opens a reader of the party's outbound queue. */
  Callable<? extends Feed<OutQueueFeed.Queued, Boolean>> outQueueOf(Party party);

  Outbound outbound();

  OutputPacker packer();
}
