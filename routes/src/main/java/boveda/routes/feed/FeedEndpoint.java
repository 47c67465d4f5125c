package boveda.routes.feed;

import boveda.adapters.channel.Feed;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.camel.CamelContext;
import org.apache.camel.Consumer;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.support.DefaultConsumer;
import org.apache.camel.support.DefaultEndpoint;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts a route with each batch of a {@link Feed}, on a thread of its own, and acknowledges the
 * batch with the route's result only if the route completes. After a failure it opens the feed
 * again, which offers the same work. It serves one route, once.
 */
public final class FeedEndpoint<T, R> extends DefaultEndpoint {
  private static final Logger LOG = LoggerFactory.getLogger(FeedEndpoint.class);
  private static final int RETRY_SECONDS = 2;

  private final Callable<? extends Feed<T, R>> opener;
  private final BiConsumer<Message, T> toMessage;
  private final Function<Message, R> toResult;
  private final CountDownLatch finishing = new CountDownLatch(1);
  private volatile CompletableFuture<Void> running = CompletableFuture.completedFuture(null);
  private volatile @Nullable Feed<T, R> current;
  private volatile @Nullable String problem;

  /**
   * Builds an endpoint.
   *
   * @param toMessage puts a batch into the message that starts the route
   * @param toResult takes the result from the message that the route ends with
   */
  public FeedEndpoint(
      CamelContext camel,
      String uri,
      Callable<? extends Feed<T, R>> opener,
      BiConsumer<Message, T> toMessage,
      Function<Message, R> toResult) {
    this.opener = opener;
    this.toMessage = toMessage;
    this.toResult = toResult;
    setCamelContext(camel);
    setEndpointUri(uri);
  }

  /** An endpoint whose route starts with the batch as its body, and ends with the result. */
  public static <T, R> FeedEndpoint<T, R> of(
      CamelContext camel, String name, Callable<? extends Feed<T, R>> opener, Class<R> result) {
    return new FeedEndpoint<>(
        camel, "feed:" + name, opener, Message::setBody, message -> result.cast(message.getBody()));
  }

  /** Its last failure, until it has worked again. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  /** Takes no batch after the current one. */
  public void finish() {
    finishing.countDown();
  }

  /** Waits for the current batch, once it has been told to finish. */
  public void awaitEnd() {
    while (!running.thenApply(done -> true).completeOnTimeout(false, 1, TimeUnit.SECONDS).join()) {
      Optional.ofNullable(current).ifPresent(Feed::endWait);
    }
  }

  @Override
  public Producer createProducer() {
    throw new IllegalArgumentException("this endpoint only starts a route: use it in 'from'");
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
        consume(route);
      } while (!finishing.await(RETRY_SECONDS, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void consume(Processor route) throws InterruptedException {
    try (Feed<T, R> feed = opener.call()) {
      current = feed;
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
        LOG.warn("{}. It will offer the same work again", failing, e);
      }
      problem = failing;
    }
  }

  private R process(Processor route, T batch) throws Exception {
    Exchange exchange = createExchange();
    toMessage.accept(exchange.getMessage(), batch);
    route.process(exchange);
    RouteFailures.requireCompleted(exchange);
    return toResult.apply(exchange.getMessage());
  }
}
