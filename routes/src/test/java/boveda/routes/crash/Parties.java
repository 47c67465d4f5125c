package boveda.routes.crash;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import boveda.adapters.dropfolder.DropFolder;
import boveda.adapters.security.Signer;
import boveda.messages.reading.Source;
import boveda.routes.Served;
import boveda.routes.crash.Orders.Order;
import boveda.routes.home.Home;
import boveda.settlement.model.Party;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.JMSRuntimeException;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The members and SPEI: they send and collect by queue, drop folder, SFTP and HTTP. */
final class Parties {
  static final List<String> SENDERS =
      List.of(Orders.SELLER, Orders.ISO_BUYER, Orders.FIN_BUYER, "spei");

  /** More than the gateway commits at once, so that a kill can fall inside one file. */
  private static final int BURST = 600;

  final Orders orders;
  final ReceivedMessages received;
  final HttpParties http;

  /** What a channel has confirmed that it has. */
  final List<Order> confirmed = new ArrayList<>();

  /** What the gateway may or may not have taken as it died. It was then sent again as a file. */
  final List<Order> inDoubt = new ArrayList<>();

  private record Client(JMSContext context, JMSConsumer consumer) {}

  private final Home home;
  private final Random random;
  private final Map<String, String> passwords = new HashMap<>();
  private final Map<String, Signer> signers = new HashMap<>();
  private final Map<String, Client> clients = new HashMap<>();
  private final Tally tally;
  private @Nullable CompletableFuture<Optional<SftpParty>> loggingIn;
  private @Nullable SftpParty sftp;
  private int files;

  Parties(Home home, Random random, Tally tally) throws IOException {
    this.tally = tally;
    http = new HttpParties(home);
    this.home = home;
    this.random = random;
    orders = new Orders(random);
    received = new ReceivedMessages(home);
    for (String name : SENDERS) {
      Party party = Party.of(name);
      passwords.put(name, home.keyring().issueLogin(party, "test").secret());
      signers.put(name, home.keyring().heldFor(party, "test"));
    }
  }

  /**
   * Whoever cannot connect, as the gateway is killed already, sends files. One party a round uses
   * SFTP.
   */
  void connect(ConnectionFactory broker, Served served) {
    http.connect(served.portal());
    String uploader = SENDERS.get(random.nextInt(SENDERS.size()));
    Optional<Integer> sftpPort = served.sftpPort();
    // A first SSH handshake is slow, and the other channels must be under load meanwhile.
    loggingIn =
        CompletableFuture.supplyAsync(
            () ->
                sftpPort.flatMap(
                    port ->
                        SftpParty.connect(
                            port, uploader, passwords.get(uploader), signers.get(uploader))),
            task -> new Thread(task, "sftp-login").start());
    for (String party : SENDERS) {
      try {
        JMSContext context =
            broker.createContext(party, passwords.get(party), JMSContext.SESSION_TRANSACTED);
        clients.put(
            party,
            new Client(
                context, context.createConsumer(context.createQueue("boveda.out." + party))));
      } catch (JMSRuntimeException e) {
        return;
      }
    }
  }

  void disconnect() {
    SENDERS.forEach(this::disconnect);
    http.disconnect();
    awaitLogin();
    closeSftp();
  }

  /** Sends a few trades, and now and then a great many, and collects the answers. */
  void sendAndCollect(LocalDate day) throws IOException {
    if (loggingIn != null && loggingIn.isDone()) {
      awaitLogin();
    }
    boolean burst = random.nextInt(100) == 0;
    String buyer = burst || random.nextInt(3) > 0 ? Orders.FIN_BUYER : Orders.ISO_BUYER;
    int count = burst ? BURST : 1 + random.nextInt(buyer.equals(Orders.FIN_BUYER) ? 10 : 3);
    for (List<Order> own : orders.next(day, buyer, count)) {
      send(own.get(0).party(), own, burst);
      confirmed.addAll(own);
    }
    for (String party : List.copyOf(clients.keySet())) {
      try {
        received.collect(party, clients.get(party).consumer());
        clients.get(party).context().commit();
      } catch (JMSException | JMSRuntimeException e) {
        disconnect(party);
      }
    }
    if (sftp != null && !sftp.collect(received)) {
      closeSftp();
    }
    received.collectFiles();
    http.collect(HttpParties.MEMBERS.get(random.nextInt(HttpParties.MEMBERS.size())));
  }

  /** Whatever a channel does not confirm is dropped as a file, which needs no running gateway. */
  private void send(String party, List<Order> own, boolean burst) throws IOException {
    String channel = channelOf(party, burst);
    boolean sent =
        switch (channel) {
          case "SFTP" -> sftp.upload(filesOf(party, own), random.nextBoolean());
          case "HTTP" -> http.post(party, filesOf(party, own));
          case "queue" -> queue(party, own);
          default -> false;
        };
    if (!sent) {
      inDoubt.addAll(channel.equals("folder") ? List.of() : own);
      drop(party, own);
    }
    tally.add("inputs confirmed by " + (sent ? channel : "folder"), own.size());
  }

  private String channelOf(String party, boolean burst) {
    if (sftp != null && sftp.party().equals(party) && random.nextInt(4) > 0) {
      return "SFTP";
    }
    if (http.serves(party) && random.nextInt(4) == 0) {
      return "HTTP";
    }
    return random.nextInt(burst ? 2 : 4) == 0 || !clients.containsKey(party) ? "folder" : "queue";
  }

  private boolean queue(String party, List<Order> own) {
    JMSContext context = clients.get(party).context();
    try {
      for (Order order : own) {
        context.createProducer().send(context.createQueue("boveda.in." + party), order.text());
      }
      context.commit();
      return true;
    } catch (JMSRuntimeException e) {
      disconnect(party);
      return false;
    }
  }

  private static List<String> filesOf(String party, List<Order> own) {
    return party.equals(Orders.ISO_BUYER)
        ? own.stream().map(Order::text).toList()
        : List.of(own.stream().map(Order::text).collect(joining("$\r\n")));
  }

  private void drop(String party, List<Order> own) throws IOException {
    for (String text : filesOf(party, own)) {
      Source content = Source.of("", text.getBytes(UTF_8));
      DropFolder.publish(
          home.folderOf(Party.of(party)).in().resolve("file-" + files++),
          content,
          signers.get(party).sign(content));
    }
  }

  private void awaitLogin() {
    if (loggingIn != null) {
      sftp = loggingIn.join().orElse(null);
      loggingIn = null;
    }
  }

  private void closeSftp() {
    if (sftp != null) {
      sftp.close();
      sftp = null;
    }
  }

  private void disconnect(String party) {
    Client client = clients.remove(party);
    if (client != null) {
      client.context().close();
    }
  }
}
