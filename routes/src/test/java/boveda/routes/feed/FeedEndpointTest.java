package boveda.routes.feed;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.channel.Feed;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.apache.camel.CamelContext;
import org.apache.camel.Consumer;
import org.apache.camel.impl.DefaultCamelContext;
import org.junit.jupiter.api.Test;

class FeedEndpointTest {
  private final CountDownLatch waiting = new CountDownLatch(1);
  private final CountDownLatch woken = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);

  /** Waits as Artemis does after the machine's clock has stepped back. */
  private final class StuckFeed implements Feed<String, String> {
    @Override
    public Optional<String> take() throws InterruptedException {
      waiting.countDown();
      woken.await();
      return Optional.empty();
    }

    @Override
    public void acknowledge(String result) {}

    @Override
    public void endWait() {
      woken.countDown();
    }

    @Override
    public void close() {
      closed.countDown();
    }
  }

  @Test
  void aStopEndsAWaitThatWouldNotEndByItself() throws Exception {
    try (CamelContext camel = new DefaultCamelContext()) {
      Consumer consumer =
          FeedEndpoint.<String, String>of(camel, "stuck", StuckFeed::new, String.class)
              .createConsumer(exchange -> {});
      consumer.start();
      waiting.await();

      consumer.stop();

      assertThat(closed.getCount()).isZero();
    }
  }
}
