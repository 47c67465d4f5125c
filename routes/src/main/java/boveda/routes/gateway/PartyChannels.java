package boveda.routes.gateway;

import boveda.adapters.broker.Broker;
import boveda.adapters.broker.OutQueueFeed;
import boveda.adapters.broker.QueueFeed;
import boveda.adapters.broker.QueueSender;
import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.channel.Feed;
import boveda.adapters.channel.Sender;
import boveda.adapters.dropfolder.DropFolder;
import boveda.adapters.dropfolder.FolderFeed;
import boveda.adapters.dropfolder.FolderSender;
import boveda.adapters.dropfolder.FolderWatcher;
import boveda.adapters.dropfolder.UploadSpool;
import boveda.adapters.security.Cms;
import boveda.adapters.security.Keyring;
import boveda.adapters.security.Lau;
import boveda.adapters.security.OutputPacker;
import boveda.adapters.sftp.SftpServer;
import boveda.messages.Outbound;
import boveda.routes.bridge.GatewayPort;
import boveda.routes.home.GatewaySettings;
import boveda.routes.home.Home;
import boveda.routes.writer.Writer;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Connects each party's queues, drop folders and routes to the pipeline. */
final class PartyChannels implements GatewayPort, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PartyChannels.class);

  private final Home home;
  private final Writer.Parts parts;
  private final Settings settings;
  private final Supplier<LocalDateTime> clock;
  private final Broker broker;
  private final Pipeline pipeline;
  private final LeaseGuard lease;
  private final OutputPacker packer;
  private final Set<Party> parties = ConcurrentHashMap.newKeySet();
  private final Map<Party, UploadSpool> uploads = new ConcurrentHashMap<>();

  /** Adds new members' routes, which is too slow for the writer's thread. */
  private final ExecutorService connector = Executors.newSingleThreadExecutor();

  PartyChannels(
      Home home,
      Writer.Parts parts,
      Supplier<LocalDateTime> clock,
      Broker broker,
      Pipeline pipeline) {
    this.home = home;
    this.parts = parts;
    this.settings = parts.settings();
    this.clock = clock;
    this.broker = broker;
    this.pipeline = pipeline;
    lease = new LeaseGuard(parts.database());
    packer = OutputPacker.signingWith(home.keyring());
  }

  /** Connects these parties, and from then on each member that the operator adds. */
  void connectAll(List<Party> present) {
    parties.addAll(present);
    present.forEach(this::connect);
    pipeline.writer().afterCommit(committed -> connectNew(committed.parties()));
  }

  /** Starts the SFTP server on the parties' drop folders, if it has a port. */
  Optional<SftpServer> openSftp(Keyring keyring) throws IOException {
    return SftpServer.start(
        settings,
        keyring,
        uploads,
        new SftpServer.Limits(
            settings.get(GatewaySettings.FILE_BYTES), settings.get(GatewaySettings.BACKLOG_BYTES)));
  }

  Sender senderOf(Channel channel) {
    return lease.sender(
        channel == Channel.QUEUE
            ? new QueueSender(broker, packer)
            : new FolderSender(home.exchange(), packer));
  }

  /** Whether no queue or drop folder holds input. */
  boolean areEmpty() {
    return uploads.values().stream().allMatch(UploadSpool::isEmpty)
        && parties.stream()
            .allMatch(party -> broker.isEmpty(party) && home.folderOf(party).isEmpty());
  }

  /** A live view, which grows as members are added. */
  @Override
  public Collection<Party> parties() {
    return parties;
  }

  @Override
  public long largestBody() {
    return settings.get(GatewaySettings.QUEUE_MESSAGE_BYTES);
  }

  @Override
  public void deliver(DeliveryBatch deliveries) {
    parts.database().requireLease();
    pipeline.deliver(deliveries);
  }

  @Override
  public Callable<Feed<OutQueueFeed.Queued, Boolean>> outQueueOf(Party party) {
    return lease.feed(() -> new OutQueueFeed(broker, party));
  }

  @Override
  public OutputPacker packer() {
    return packer;
  }

  @Override
  public Outbound outbound() {
    return parts.outbound();
  }

  @Override
  public synchronized void close() {
    connector.shutdown();
  }

  private synchronized void connectNew(List<Party> all) {
    for (Party party : all) {
      if (!connector.isShutdown() && parties.add(party)) {
        connector.execute(() -> connect(party));
      }
    }
  }

  private void connect(Party party) {
    DropFolder folder = home.folderOf(party);
    FolderWatcher.WaitTimes waitTimes =
        new FolderWatcher.WaitTimes(
            settings.get(GatewaySettings.QUIET),
            settings.get(GatewaySettings.INCOMPLETE),
            settings.get(GatewaySettings.SIGNATURE_WAIT));
    FolderWatcher.Probe needsSignature =
        source -> GatewaySettings.requireSignatures(settings) && !Lau.endsSigned(source);
    try {
      folder.create();
    } catch (IOException e) {
      LOG.warn("The drop folders of {} cannot be created: {}", party, e.toString());
    }
    UploadSpool spool =
        new UploadSpool(folder, waitTimes, needsSignature, Cms::isOfOtherContent, System::nanoTime);
    uploads.put(party, spool);
    if (!parts.takesInputFrom(party)) {
      return;
    }
    pipeline.listen(
        party,
        Channel.QUEUE,
        lease.feed(
            () ->
                new QueueFeed(
                    broker,
                    party,
                    settings.get(GatewaySettings.QUEUE_MESSAGE_BYTES),
                    Duration.ofMillis(settings.get(GatewaySettings.LULL_MILLIS)))));
    pipeline.listen(
        party,
        Channel.FOLDER,
        lease.feed(
            () ->
                new FolderFeed(
                    party,
                    spool,
                    new FolderWatcher(
                        folder.in(),
                        waitTimes,
                        parts.inbound()::endsMidMessage,
                        needsSignature,
                        System::nanoTime),
                    clock)));
  }
}
