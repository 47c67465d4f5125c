package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.channel.Sender;
import boveda.adapters.portal.Portal;
import boveda.adapters.portal.auth.PendingUserChanges;
import boveda.adapters.portal.auth.Totp;
import boveda.adapters.portal.auth.UserCredentials;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.store.rows.Outgoing;
import boveda.adapters.users.Role;
import boveda.messages.reading.Reading;
import boveda.routes.Cli;
import boveda.routes.gateway.Pipeline;
import boveda.routes.home.Home;
import boveda.routes.writer.Writer;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

/** A portal on a real writer and store, with no broker. The test controls both clocks. */
final class ServedPortal implements AutoCloseable {
  static final String PASSWORD = "one of my own choosing";
  static final String PAGARE = "MX0MUE000015";

  final Home home;
  final PortalContext context;
  final Portal portal;
  final List<Outgoing> sent = new CopyOnWriteArrayList<>();
  private final Pipeline pipeline;
  private final AtomicReference<LocalDateTime> clock;
  private final AtomicReference<Instant> realTime = new AtomicReference<>(Instant.now());

  /** Serves the home in the folder, or else a new one with the sample market. */
  ServedPortal(Path folder, String time) throws IOException {
    this(folder, time, Settings.DEFAULTS);
  }

  ServedPortal(Path folder, String time, Settings chosen) throws IOException {
    this(folder, time, chosen, parts -> parts);
  }

  ServedPortal(Path folder, String time, Settings chosen, UnaryOperator<Writer.Parts> change)
      throws IOException {
    Settings settings = chosen.with("portal.port", "0").with("portal.password-rounds", "1000");
    home =
        Files.exists(new Home(folder).databaseFile())
            ? Home.at(folder)
            : Home.create(folder, Cli.ROOT.resolve("samples/market"), settings);
    clock = new AtomicReference<>(LocalDateTime.parse(time));
    Writer.Parts parts = change.apply(Pipeline.partsOf(home, settings));
    pipeline = new Pipeline(parts, clock::get);
    pipeline.start(
        channel ->
            new Sender() {
              @Override
              public Map<Party, String> send(List<Outgoing> messages) {
                sent.addAll(messages);
                return Map.of();
              }
            });
    context = PortalWriter.contextOf(home, parts, pipeline.writer(), clock::get, realTime::get);
    portal = Portal.start(context);
  }

  UserCredentials enrol(String name, String party, Role role) throws IOException {
    return new PendingUserChanges(context.folder(), context.settings(), context.database())
        .enrol("test", name, Party.of(party), role, true);
  }

  /** A new user, signed in and with a token. */
  Client user(String name, String party, Role role) throws IOException {
    UserCredentials credentials = enrol(name, party, role);
    Client client = new Client(portal.address(), credentials.token());
    assertThat(client.signIn(name, credentials.password(), code(credentials)).statusCode())
        .isEqualTo(303);
    assertThat(client.choosePassword(PASSWORD).statusCode()).isEqualTo(303);
    return client;
  }

  Client anonymous() {
    return new Client(portal.address(), null);
  }

  String code(UserCredentials of) {
    return Totp.code(of.seed(), realTime.get());
  }

  void advanceRealTime(Duration time) {
    realTime.updateAndGet(now -> now.plus(time));
  }

  void at(String time) {
    clock.set(LocalDateTime.parse(time));
    pipeline.writer().catchUp();
  }

  void advance(Duration time) {
    at(clock.get().plus(time).toString());
  }

  /** Gives the security a price of the Friday before the tests' day. */
  void price(String isin, String price) {
    deliver(Party.PRICES, "FECHA,ISIN,PRECIO SUCIO\n2026-02-27," + isin + "," + price + "\n");
  }

  /** The types of the messages sent to the member's queue, in order. */
  List<String> messageTypesSentTo(String member) {
    assertThat(pipeline.drain(Duration.ofSeconds(30))).isTrue();
    return sent.stream()
        .filter(
            message -> message.party().name().equals(member) && message.channel() == Channel.QUEUE)
        .map(Outgoing::type)
        .toList();
  }

  void deposit(String clabe, String pesos) {
    String notice =
        "{\"tipo\":\"aviso_liquidacion\",\"fechaOperacion\":\""
            + clock.get().toLocalDate()
            + "\",\"claveRastreo\":\""
            + SecureTokens.reference()
            + "\",\"institucionOrdenante\":\"40072\",\"cuentaBeneficiario\":\""
            + clabe
            + "\",\"monto\":\""
            + pesos
            + "\"}";
    deliver(Party.SPEI, notice);
  }

  /** Books a message as if it had arrived on the party's queue. */
  void deliver(Party party, String text) {
    Reading reading = context.inbound().reread(Reading.UNKNOWN, null, "", text);
    Arrival arrival =
        new Arrival(
            party, Channel.QUEUE, SecureTokens.token(), 1, "", 1, reading.type(), null, text, null);
    context.writer().commit(transaction -> transaction.book(arrival, reading.submission()));
  }

  /** Parks a message as if reading it had thrown. */
  void park(String party, String text) {
    Arrival arrival =
        new Arrival(
            Party.of(party),
            Channel.QUEUE,
            SecureTokens.token(),
            1,
            "",
            1,
            Reading.UNKNOWN,
            null,
            text,
            null);
    pipeline
        .writer()
        .commit(transaction -> transaction.engine().park(arrival, "a fault of the gateway's"));
  }

  String report(String name) {
    return Cli.output("report", home.root(), name);
  }

  /**
   * 10,000 PAGARE from Cedro to Ceiba for 98,000.00 today, as one side instructs it. The changes
   * alternate keys and values; an empty value removes its key.
   */
  static Map<String, String> trade(String reference, String movement, String... changes) {
    boolean delivers = movement.equals("deliver");
    Map<String, String> values =
        new HashMap<>(
            Map.of(
                "reference",
                reference,
                "movement",
                movement,
                "payment",
                "against",
                "account",
                delivers ? "140010001" : "140020001",
                "counterpartyAccount",
                delivers ? "140020001" : "140010001",
                "isin",
                PAGARE,
                "titles",
                "10000",
                "amount",
                "98000.00",
                "tradeDate",
                "2026-03-02",
                "settlementDate",
                "2026-03-02"));
    for (int i = 0; i < changes.length; i += 2) {
      values.put(changes[i], changes[i + 1]);
    }
    values.values().removeIf(String::isEmpty);
    return values;
  }

  @Override
  public void close() {
    portal.close();
    pipeline.close();
  }
}
