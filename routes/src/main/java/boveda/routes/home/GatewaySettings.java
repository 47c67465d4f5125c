package boveda.routes.home;

import boveda.adapters.admin.AdminPort;
import boveda.adapters.broker.ExternalBroker;
import boveda.adapters.broker.UnreadQueues;
import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.security.CertificateExpiries;
import boveda.adapters.security.Tls;
import boveda.adapters.sftp.SftpSettings;
import boveda.adapters.simulators.AwkwardEuroclearSimulator;
import boveda.adapters.store.postgres.PostgresSettings;
import boveda.messages.Inbound;
import boveda.messages.reading.Limits;
import boveda.settlement.corporate.event.EntitlementRules;
import boveda.settlement.corporate.issuer.IssuerRules;
import boveda.settlement.custody.CustodyRules;
import boveda.settlement.foreign.ForeignRules;
import boveda.settlement.penalties.PenaltyRules;
import boveda.settlement.query.QueryRules;
import boveda.settlement.repo.RepoRules;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Setting;
import boveda.settlement.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The gateway's own settings, and the list of all settings. */
public final class GatewaySettings {
  private static final int MEGABYTE = 1024 * 1024;

  public static final Setting<String> BROKER_HOST =
      Setting.text("broker.host", "127.0.0.1", "The address that the broker listens on");
  public static final Setting<Integer> BROKER_PORT =
      Setting.number(
          "broker.port", 61616, 0, 65535, "Its port for CORE, AMQP and STOMP; 0 takes a free one");
  public static final Setting<Integer> SYNC_MICROS =
      Setting.number(
          "broker.sync-micros",
          0,
          0,
          100_000,
          "Commits within so many microseconds share a sync of its journal; with 0 each has its own");
  public static final Setting<Integer> LULL_MILLIS =
      Setting.number(
          "broker.lull-millis",
          300,
          1,
          500,
          "How long a queue is silent before what was booked from it is acknowledged");
  public static final Setting<Duration> QUIET =
      Setting.duration("folders.quiet", "1s", "How long a dropped file must stay unchanged");
  public static final Setting<Duration> INCOMPLETE =
      Setting.duration(
          "folders.incomplete", "10s", "The same for a file that seems to stop inside a message");
  public static final Setting<Duration> SIGNATURE_WAIT =
      Setting.duration(
          "folders.signature", "10s", "How long a file waits for its .p7s before it is refused");
  public static final Setting<Integer> QUEUE_MESSAGE_BYTES =
      Setting.number(
          "limits.queue-message-bytes",
          16 * MEGABYTE,
          1024,
          Integer.MAX_VALUE,
          "The largest queue message");
  public static final Setting<Integer> BACKLOG_BYTES =
      Setting.number(
          "limits.backlog-bytes",
          1024 * MEGABYTE,
          2 * MEGABYTE,
          Integer.MAX_VALUE,
          "How much may wait on disk in one party's inbound queue, and of its uploads");
  public static final Setting<Duration> LARGEST_JUMP =
      Setting.duration(
          "clock.largest-jump",
          "10m",
          "A larger jump forwards of the machine's clock waits for confirm-clock");
  public static final Setting<Duration> LONGEST_STOP =
      Setting.duration(
          "clock.longest-stop",
          "168h",
          "A start that is further ahead of the books waits for confirm-clock");
  public static final Setting<List<String>> SIMULATORS =
      new Setting<>(
          "simulators",
          "",
          "The parties to simulate, of spei and euroclear; never in production",
          GatewaySettings::simulators);
  public static final Setting<String> SIGNATURES =
      Setting.matching(
          "signatures",
          "required",
          "required|optional",
          "With optional, an unsigned message is taken; a bad signature never is");

  private static final Setting<Integer> MESSAGE_CHARS =
      Setting.number(
          "limits.message-chars",
          Limits.DEFAULT.messageChars(),
          1000,
          Integer.MAX_VALUE,
          "The longest message");
  private static final Setting<Integer> NESTING =
      Setting.number(
          "limits.nesting",
          Limits.DEFAULT.nesting(),
          16,
          1000,
          "The deepest nesting within a message");
  public static final Setting<Integer> FILE_BYTES =
      Setting.number(
          "limits.file-bytes",
          Math.toIntExact(Limits.DEFAULT.fileBytes()),
          1024,
          Integer.MAX_VALUE,
          "The largest file");
  private static final Setting<String> SCHEMAS =
      new Setting<>(
          "iso20022.schemas",
          "",
          "A folder of official XSD files, to validate inbound ISO 20022 in full",
          GatewaySettings::folder);

  private static final List<Setting<?>> OWN =
      List.of(
          BROKER_HOST,
          BROKER_PORT,
          SYNC_MICROS,
          LULL_MILLIS,
          QUIET,
          INCOMPLETE,
          SIGNATURE_WAIT,
          MESSAGE_CHARS,
          NESTING,
          FILE_BYTES,
          QUEUE_MESSAGE_BYTES,
          BACKLOG_BYTES,
          UnreadQueues.UNREAD,
          CertificateExpiries.WARNING_DAYS,
          LARGEST_JUMP,
          LONGEST_STOP,
          SCHEMAS,
          SIMULATORS,
          AwkwardEuroclearSimulator.SEED,
          SIGNATURES,
          AdminPort.HOST,
          AdminPort.PORT);

  /** Every setting there is. */
  public static final List<Setting<?>> ALL =
      Stream.of(
              Rules.ALL,
              QueryRules.ALL,
              ForeignRules.ALL,
              CustodyRules.ALL,
              PenaltyRules.ALL,
              EntitlementRules.ALL,
              IssuerRules.ALL,
              RepoRules.ALL,
              PortalSettings.ALL,
              SftpSettings.ALL,
              OWN,
              ExternalBroker.SETTINGS,
              PostgresSettings.ALL,
              Tls.SETTINGS)
          .<Setting<?>>flatMap(List::stream)
          .toList();

  private GatewaySettings() {}

  public static boolean requireSignatures(Settings settings) {
    return settings.get(SIGNATURES).equals("required");
  }

  public static Inbound inbound(Settings settings) {
    Limits limits =
        new Limits(settings.get(MESSAGE_CHARS), settings.get(NESTING), settings.get(FILE_BYTES));
    String schemas = settings.get(SCHEMAS);
    return new Inbound(
        limits,
        settings.get(Rules.DEPOSITORY_BIC),
        settings.get(ForeignRules.BIC),
        schemas.isEmpty() ? null : Path.of(schemas));
  }

  private static List<String> simulators(String text) {
    List<String> names = Setting.words("", "", "").parser().apply(text);
    if (!List.of("spei", "euroclear").containsAll(names)) {
      throw new IllegalArgumentException("expected spei, euroclear, or both with a comma between");
    }
    return names;
  }

  private static String folder(String text) {
    if (!text.isEmpty() && !Files.isDirectory(Path.of(text))) {
      throw new IllegalArgumentException("there is no such folder");
    }
    return text;
  }
}
