package boveda.routes.bridge;

import boveda.adapters.broker.OutQueueFeed;
import boveda.adapters.broker.Queues;
import boveda.adapters.channel.Packed;
import boveda.adapters.security.Lau;
import boveda.adapters.security.OutputPacker;
import boveda.routes.feed.FeedEndpoint;
import boveda.settlement.model.OutputSignature;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.support.DefaultComponent;

/** The endpoints {@code boveda:in/PARTY} and {@code boveda:out/PARTY}. */
final class BovedaComponent extends DefaultComponent {
  static final String SCHEME = "boveda";

  private final GatewayPort gateway;
  private final List<FeedEndpoint<?, ?>> readers = new CopyOnWriteArrayList<>();

  BovedaComponent(GatewayPort gateway) {
    this.gateway = gateway;
  }

  /** The failure of each route from {@code boveda:out} that is not getting its messages through. */
  Stream<String> problems() {
    return readers.stream().flatMap(reader -> reader.problem().stream());
  }

  @Override
  protected Endpoint createEndpoint(String uri, String path, Map<String, Object> options) {
    String[] parts = path.split("/", -1);
    if (parts.length != 2 || !List.of("in", "out").contains(parts[0]) || !options.isEmpty()) {
      throw new IllegalArgumentException(
          "expected boveda:in/PARTY or boveda:out/PARTY, with no options");
    }
    boolean in = parts[0].equals("in");
    Party party =
        Stream.concat(gateway.parties().stream(), in ? Stream.empty() : Party.AUTHORITIES.stream())
            .filter(known -> known.name().equals(parts[1]))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "'"
                            + parts[1]
                            + "' is not a party that can "
                            + (in ? "send" : "receive")
                            + " in this market"));
    return in ? new InEndpoint(uri, this, party, gateway) : outEndpoint(uri, party);
  }

  private Endpoint outEndpoint(String uri, Party party) {
    FeedEndpoint<OutQueueFeed.Queued, Boolean> reader =
        new FeedEndpoint<>(
            getCamelContext(),
            uri,
            gateway.outQueueOf(party),
            (message, queued) -> fill(message, party, queued),
            completed -> true);
    readers.add(reader);
    return reader;
  }

  /** The name holds the party, so that several parties' routes can share a folder. */
  private void fill(Message message, Party party, OutQueueFeed.Queued queued) {
    String extension = extensionOf(queued.body());
    boolean toMark = queued.inDoubt() && !queued.repeat();
    Packed packed = repacked(party, queued, extension, toMark);
    message.setBody(packed.body());
    if (packed.signature() != null) {
      message.setHeader(Queues.SIGNATURE, packed.signature());
    }
    if (packed.lau() != null) {
      message.setHeader(Queues.LAU, packed.lau());
    }
    message.setHeader(Queues.MESSAGE_TYPE, queued.type());
    message.setHeader(Queues.REFERENCE, queued.reference());
    if (toMark || queued.repeat()) {
      message.setHeader(Queues.POSSIBLE_DUPLICATE, true);
    }
    message.setHeader(
        Exchange.FILE_NAME,
        queued.reference()
            + (queued.repeat() ? "-repeat." : ".")
            + queued.type()
            + "."
            + extension);
  }

  /** A duplicate mark or the file prefix changes the bytes, so the message is signed afresh. */
  private Packed repacked(
      Party party, OutQueueFeed.Queued queued, String extension, boolean toMark) {
    String text =
        queued.signature() == OutputSignature.LAU ? Lau.removedFrom(queued.body()) : queued.body();
    try {
      return gateway
          .packer()
          .file(
              new OutputPacker.Recipient(party, queued.envelope(), queued.signature()),
              extension,
              toMark ? gateway.outbound().markedAsRepeat(extension, text) : text);
    } catch (IOException e) {
      throw new UncheckedIOException("messages for " + party + " wait: " + e.getMessage(), e);
    }
  }

  private static String extensionOf(String body) {
    if (body.startsWith("{")) {
      return body.startsWith("{1:") ? "fin" : "json";
    }
    return body.startsWith("<") ? "xml" : "csv";
  }
}
