package boveda.routes.gateway;

import static java.util.Objects.requireNonNull;

import boveda.adapters.channel.Feed;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.camel.CamelContext;
import org.apache.camel.Consumer;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.support.DefaultConsumer;
import org.apache.camel.support.DefaultEndpoint;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts a route with each batch of a {@link Feed}, on a thread of its own, and acknowledges the
 * batch with the route's result only if the route completes. It serves one route, once.
 */
final class FeedEndpoint<T, R> extends DefaultEndpoint {
  private static final Logger LOG = LoggerFactory.getLogger(FeedEndpoint.class);
  private static final int RETRY_SECONDS = 2;

  private final Callable<? extends Feed<T, R>> opener;
  private final Function<Object, R> result;
  private final CountDownLatch finishing = new CountDownLatch(1);
  private volatile CompletableFuture<Void> running = CompletableFuture.completedFuture(null);

  private volatile @Nullable String problem;

  FeedEndpoint(
      CamelContext camel,
      String name,
      Callable<? extends Feed<T, R>> opener,
      Function<Object, R> result) {
    this.opener = opener;
    this.result = result;
    setCamelContext(camel);
    setEndpointUri("feed:" + name);
  }

  /** Its last failure, until it has worked again. */
  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  /** Takes no batch after the one in hand. */
  void finish() {
    finishing.countDown();
  }

  /** Waits for the batch in hand, once it has been told to finish. */
  void awaitEnd() {
    running.join();
  }

  @Override
  public Producer createProducer() {
    throw new UnsupportedOperationException("a feed only starts routes");
  }

  @Override
  public Consumer createConsumer(Processor route) {
    return new DefaultConsumer(this, route) {
      @Override
      protected void doStart() throws Exception {
        super.doStart();
        running =
            CompletableFuture.runAsync(
                () -> run(route), task -> new Thread(task, getEndpointUri()).start());
      }

      @Override
      protected void doStop() throws Exception {
        finish();
        awaitEnd();
        super.doStop();
      }
    };
  }

  private void run(Processor route) {
    try {
      do {
        pump(route);
      } while (!finishing.await(RETRY_SECONDS, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void pump(Processor route) throws InterruptedException {
    try (Feed<T, R> feed = opener.call()) {
      while (finishing.getCount() > 0) {
        Optional<T> batch = feed.take();
        if (batch.isPresent()) {
          feed.acknowledge(process(route, batch.get()));
        }
        problem = null;
      }
    } catch (InterruptedException e) {
      throw e;
    } catch (Exception | Error e) {
      String failing = getEndpointUri() + " is failing: " + e;
      if (!failing.equals(problem)) {
        LOG.warn("{}. It will offer the same work again", failing);
      }
      problem = failing;
    }
  }

  private R process(Processor route, T batch) throws Exception {
    Exchange exchange = createExchange();
    exchange.getMessage().setBody(batch);
    route.process(exchange);
    Exception failure = exchange.getException();
    if (failure != null) {
      throw failure;
    }
    return result.apply(requireNonNull(exchange.getMessage().getBody()));
  }
}
