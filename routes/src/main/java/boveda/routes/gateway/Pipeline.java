package boveda.routes.gateway;

import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.channel.Feed;
import boveda.adapters.channel.IntakeResult;
import boveda.adapters.channel.Sender;
import boveda.adapters.security.Keyring;
import boveda.adapters.security.VerifiedDeliveries;
import boveda.adapters.simulators.SimulatorFeed;
import boveda.messages.Formats;
import boveda.messages.Outbound;
import boveda.routes.feed.FeedEndpoint;
import boveda.routes.feed.RouteFailures;
import boveda.routes.feed.StepTimers;
import boveda.routes.home.GatewaySettings;
import boveda.routes.home.Home;
import boveda.routes.intake.IntakeSteps;
import boveda.routes.writer.Writer;
import boveda.settlement.cycle.Optimiser;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.LoggingLevel;
import org.apache.camel.Processor;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.LambdaRouteBuilder;
import org.apache.camel.builder.NoErrorHandlerBuilder;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.camel.impl.engine.DefaultProducerTemplate;

/** Runs the {@link MessageRoutes} and their writer, and connects feeds and senders to them. */
public final class Pipeline implements AutoCloseable {
  private static final Duration DRAIN_AT_CLOSE = Duration.ofSeconds(5);
  private static final int DRAIN_POLL_MILLIS = 10;

  private final CamelContext camel = new DefaultCamelContext();
  private final ProducerTemplate producer = new DefaultProducerTemplate(camel);
  private final StepTimers stepTimers = new StepTimers();
  private final Writer.Parts parts;
  private final Writer writer;
  private final Function<DeliveryBatch, VerifiedDeliveries> signatures;
  private final IntakeSteps intake;
  private final QueryAnswering queries;
  private final Map<Channel, OutboxDispatch> dispatches = new EnumMap<>(Channel.class);

  /** A failure of one of these concerns one party, and of any other feed the whole node. */
  private final List<FeedEndpoint<?, ?>> partyFeeds = new CopyOnWriteArrayList<>();

  private final List<FeedEndpoint<?, ?>> serviceFeeds = new CopyOnWriteArrayList<>();
  private final List<FeedEndpoint<?, ?>> outboxFeeds = new CopyOnWriteArrayList<>();

  /** Builds a pipeline that asks for no signatures, as a replay does. */
  public Pipeline(Writer.Parts parts, Supplier<LocalDateTime> clock) {
    this(parts, clock, VerifiedDeliveries::withoutSignatures);
  }

  /** Builds the pipeline. Nothing runs until {@link #start}. */
  Pipeline(
      Writer.Parts parts,
      Supplier<LocalDateTime> clock,
      Function<DeliveryBatch, VerifiedDeliveries> signatures) {
    this.signatures = signatures;
    this.parts = parts;
    writer = new Writer(parts, clock);
    queries = new QueryAnswering(parts, writer);
    intake = new IntakeSteps(Formats.of(parts.inbound()), writer, parts.database());
    for (Channel channel : List.of(Channel.QUEUE, Channel.FOLDER)) {
      dispatches.put(channel, new OutboxDispatch(channel, parts, writer));
    }
    camel.setStreamCaching(false);
    // No route handles an error: it reaches the feed, which leaves its work unacknowledged.
    camel.getCamelContextExtension().setErrorHandlerFactory(new NoErrorHandlerBuilder());
    camel.getCamelContextExtension().addInterceptStrategy(stepTimers);
  }

  /** The usual parts of a home's writer. */
  public static Writer.Parts partsOf(Home home, Settings settings) {
    return new Writer.Parts(
        settings,
        home.database(),
        GatewaySettings.inbound(settings),
        new Outbound(settings.get(Rules.DEPOSITORY_BIC)),
        new Optimiser());
  }

  public Writer writer() {
    return writer;
  }

  /**
   * Has the books catch up with the clock, and then starts every route. One that is added later
   * starts at once.
   */
  public void start(Function<Channel, Sender> senders) {
    startWithoutAnswering(senders);
    queries.start();
  }

  /**
   * The same, but requests wait for {@link #answerRequests}. Their answers then have the same place
   * among the messages in every run.
   */
  public void startWithoutAnswering(Function<Channel, Sender> senders) {
    writer.start();
    writer.catchUp();
    Map<Channel, FeedEndpoint<?, ?>> outboxes = new EnumMap<>(Channel.class);
    dispatches.forEach(
        (channel, dispatch) ->
            outboxes.put(
                channel,
                FeedEndpoint.of(
                    camel,
                    Words.of(channel) + "-out",
                    () -> dispatch.open(() -> senders.apply(channel)),
                    OutboxDispatch.Result.class)));
    outboxFeeds.addAll(outboxes.values());
    add(new MessageRoutes(signatures, intake, Formats.of(parts.inbound()), outboxes));
    camel.start();
    producer.start();
  }

  /** Routes a party's channel into the intake. */
  public void listen(
      Party party, Channel channel, Callable<? extends Feed<DeliveryBatch, IntakeResult>> opener) {
    String name = Words.of(channel) + "-in-" + party;
    Callable<Feed<DeliveryBatch, IntakeResult>> reopening =
        () -> {
          writer.requireDurableBooks();
          intake.reopened(party, channel);
          return opener.call();
        };
    FeedEndpoint<?, ?> feed = FeedEndpoint.of(camel, name, reopening, IntakeResult.class);
    partyFeeds.add(feed);
    add(routes -> routes.from(feed).routeId(name).to(MessageRoutes.INTAKE).id(name + "-to-intake"));
  }

  /** Runs a simulator on its party's queues. */
  public void simulate(Party party, Callable<SimulatorFeed> opener) {
    String name = "simulator-" + party;
    FeedEndpoint<?, ?> feed = FeedEndpoint.of(camel, name, opener, SimulatorFeed.Messages.class);
    serviceFeeds.add(feed);
    add(
        routes ->
            routes.from(feed).routeId(name).log(LoggingLevel.DEBUG, "SIMULATED").id(name + "-log"));
  }

  /** Routes each change of the credentials to the listeners, and then into the audit trail. */
  void follow(Keyring keyring, Processor disconnectRevoked) {
    FeedEndpoint<?, ?> feed =
        FeedEndpoint.of(
            camel, "keyring", () -> new KeyringFeed(keyring), KeyringFeed.Current.class);
    serviceFeeds.add(feed);
    add(
        routes ->
            routes
                .from(feed)
                .routeId("keyring")
                .process(disconnectRevoked)
                .id("disconnect-revoked")
                .process()
                .body(KeyringFeed.Current.class, this::audit)
                .id("audit-credentials"));
  }

  /**
   * Puts deliveries through the intake on the caller's thread, and returns once they are durable.
   */
  public IntakeResult deliver(DeliveryBatch deliveries) {
    Exchange exchange =
        producer.send(MessageRoutes.INTAKE, start -> start.getMessage().setBody(deliveries));
    try {
      RouteFailures.requireCompleted(exchange);
      return exchange.getMessage().getMandatoryBody(IntakeResult.class);
    } catch (RuntimeException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Exception e) {
      throw new IllegalStateException("the intake failed", e);
    }
  }

  /** Answers every waiting request on the caller's thread. */
  public void answerRequests() {
    queries.answerAll();
  }

  StepTimers stepTimers() {
    return stepTimers;
  }

  /** What keeps the whole node from working. */
  List<String> problems() {
    return Stream.of(writer.problem().stream(), problemsOf(serviceFeeds), problemsOf(outboxFeeds))
        .flatMap(Function.identity())
        .toList();
  }

  /** What keeps one party's messages from coming in or going out. */
  List<String> warnings() {
    return Stream.concat(
            problemsOf(partyFeeds), dispatches.values().stream().flatMap(OutboxDispatch::problems))
        .toList();
  }

  /** Whether every request has been answered, and every committed message sent. */
  boolean isDrained() {
    return queries.isIdle()
        && parts
            .database()
            .read(
                snapshot ->
                    dispatches.keySet().stream()
                        .allMatch(channel -> snapshot.unsent(channel, 0, List.of(), 1).isEmpty()));
  }

  /** Waits until every committed message has been sent, and says whether that happened in time. */
  public boolean drain(Duration limit) {
    return await(this::isDrained, limit);
  }

  boolean await(BooleanSupplier condition, Duration limit) {
    long deadline = System.nanoTime() + limit.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0 || writer.stopped().isDone()) {
        return false;
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(DRAIN_POLL_MILLIS));
    }
    return true;
  }

  /**
   * Stops taking input, sends what it can of the outbox, and stops. What is left goes out at the
   * next start.
   */
  @Override
  public void close() {
    try {
      // Every feed is told before any is awaited, so that their waits overlap.
      List<FeedEndpoint<?, ?>> inbound =
          Stream.concat(partyFeeds.stream(), serviceFeeds.stream()).toList();
      inbound.forEach(FeedEndpoint::finish);
      inbound.forEach(FeedEndpoint::awaitEnd);
      drain(DRAIN_AT_CLOSE);
    } finally {
      queries.close();
      producer.stop();
      camel.stop();
      writer.close();
    }
  }

  private void audit(KeyringFeed.Current current) {
    writer.commit(transaction -> transaction.engine().updateCredentials(current.credentials()));
  }

  private static Stream<String> problemsOf(List<FeedEndpoint<?, ?>> feeds) {
    return feeds.stream().flatMap(feed -> feed.problem().stream());
  }

  private void add(LambdaRouteBuilder route) {
    add(
        new RouteBuilder() {
          @Override
          public void configure() throws Exception {
            route.accept(this);
          }
        });
  }

  private void add(RouteBuilder routes) {
    try {
      camel.addRoutes(routes);
    } catch (Exception e) {
      throw new IllegalStateException("a route did not start", e);
    }
  }
}
