package boveda.routes.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.simulators.awkward.CustodyRecord;
import boveda.settlement.corporate.event.Distribution;
import boveda.settlement.corporate.event.EventAlias;
import boveda.settlement.custody.CustodianConfirmation;
import boveda.settlement.custody.debt.TitleDebt;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Outcome;
import boveda.settlement.exceptions.ExceptionEntry;
import boveda.settlement.foreign.Charge;
import boveda.settlement.inbox.Input;
import boveda.settlement.market.Security;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works the exceptions list with the commands that each entry names, and closes an entry only once
 * its cause is gone. It may ask the custodian whether a payment stands and what its record date
 * was. It never uses {@code book-correction} or {@code put-holder}, which could hide a wrong share.
 */
final class AwkwardOperator {
  /** By then, whatever the custodian had sent before a message has arrived too. */
  private static final int DAYS_FOR_MESSAGES = 3;

  private static final Pattern CONFIRMATION =
      Pattern.compile("the confirmation (SIM\\w+) (is held|repeats)");
  private static final Pattern REFERENCE = Pattern.compile("SIM\\w+");
  private static final Pattern CHARGE = Pattern.compile("under folio (\\d{10})");

  private final TextGateway gateway;
  private final CustodyRecord custodian;
  private final AwkwardMembers members;
  private final Map<String, Integer> used;
  private int references;
  private String lastRefusal = "";

  /** It counts each type of command that is accepted in {@code used}. */
  AwkwardOperator(
      TextGateway gateway,
      CustodyRecord custodian,
      AwkwardMembers members,
      Map<String, Integer> used) {
    this.gateway = gateway;
    this.custodian = custodian;
    this.members = members;
    this.used = used;
  }

  List<ExceptionEntry> open() {
    return gateway.books().open(ExceptionEntry.class).stream()
        .sorted(Comparator.comparing(ExceptionEntry::id))
        .toList();
  }

  void work() {
    // What was refused may fit since, and a retry raises it again if it does not.
    for (ExceptionEntry entry : open()) {
      if (entry.input() != null
          && inputOf(entry).outcome().verdict() == Outcome.Verdict.REJECTED
          && !entry.detail().contains("pass-on-charge")) {
        send("retry-input", "\"input\":" + entry.input());
      }
    }
    boolean reconciled =
        open().stream().anyMatch(entry -> entry.subject().equals("reconciliation"))
            && isReconciled();
    for (ExceptionEntry entry : open()) {
      if (entry.subject().equals("reconciliation") ? reconciled : finish(entry)) {
        send("resolve-exception", "\"exception\":%d,\"note\":\"Finished\"".formatted(entry.id()));
      }
    }
  }

  /** Whether nothing is left to do for it. */
  private boolean finish(ExceptionEntry entry) {
    return switch (entry.subject()) {
      case "charge" ->
          gateway
              .books()
              .find(Charge.class, Folio.parse(find(CHARGE, entry).group(1)).orElseThrow())
              .filter(Charge::isOpen)
              .isEmpty();
      case "titles-owed" -> {
        used.merge("titles owed", 1, Integer::sum);
        yield gateway.books().open(TitleDebt.class).stream()
            .noneMatch(debt -> entry.detail().contains(debt.key().account().code()));
      }
      case "reversal", "order-change" -> isOld(entry.raisedAt());
      case "corporate-action" -> entry.detail().contains("was never shared") || finishEvent(entry);
      default -> finishInput(entry);
    };
  }

  private boolean finishInput(ExceptionEntry entry) {
    assertThat(entry.input()).as("the operator knows what to do about %s", entry).isNotNull();
    Input input = inputOf(entry);
    Command command = TextGateway.read(input.arrival().text()).submission().command();
    if (command instanceof CustodianConfirmation confirmed && !confirmed.reversal()) {
      return (entry.detail().contains("differs from") || isOld(input.receivedAt()))
          && bookSettlement(entry, confirmed);
    }
    return custodian.fees().stream()
        .filter(fee -> fee.reference().equals(command.reference()))
        .findFirst()
        .map(
            fee ->
                follow(
                    entry,
                    "pass-on-charge",
                    "\"member\":\"%s\",\"amount\":\"%s\",\"description\":\"Fee\""
                        .formatted(
                            members.accountOf(members.referenceOf(fee.cause())).member(),
                            fee.amount())))
        .orElse(false);
  }

  private boolean bookSettlement(ExceptionEntry entry, CustodianConfirmation confirmed) {
    Money amount = confirmed.settled().amount();
    long titles =
        gateway
            .books()
            .find(Security.class, confirmed.isin())
            .orElseThrow()
            .titles(confirmed.settled().quantity())
            .orElseThrow()
            .longValueExact();
    return follow(
        entry,
        "book-settlement",
        "\"folio\":\"%s\",\"titles\":%d,\"amount\":\"%s\",\"settledOn\":\"%s\""
            .formatted(
                confirmed.related(), titles, Objects.toString(amount, ""), confirmed.settledOn()));
  }

  private boolean finishEvent(ExceptionEntry entry) {
    String reference = find(REFERENCE, entry).group();
    String event = "\"event\":\"" + reference + "\"";
    Folio folio = eventFolio(reference);
    Matcher held = CONFIRMATION.matcher(entry.detail());
    if (!held.find()) {
      return follow(entry, "reshare-event", event)
          || lastRefusal.contains("has no payment whose holders have changed");
    }
    String confirmation = held.group(1);
    List<Distribution> all = gateway.books().under(Distribution.class, folio);
    if (all.stream()
        .noneMatch(
            one ->
                one.reference().equals(confirmation)
                    && !Set.of(
                            Distribution.State.BOOKED,
                            Distribution.State.REVERSED,
                            Distribution.State.DROPPED)
                        .contains(one.state()))) {
      return true;
    }
    String keys = event + ",\"confirmation\":\"" + confirmation + "\"";
    // Most first payments go out at once, so that late settlements find them shared.
    boolean hasty =
        entry.id() % 4 != 0
            && all.stream().noneMatch(one -> one.state() == Distribution.State.BOOKED);
    // One that the custodian has taken back is left for its reversal.
    return (hasty || isOld(entry.raisedAt()))
        && custodian
            .payment(confirmation)
            .filter(
                payment ->
                    follow(
                        entry,
                        "release-confirmation",
                        keys
                            + (payment.election() == null
                                    && (!hasty
                                        || entry.detail().contains("is not known")
                                        || entry.detail().contains("has not come"))
                                ? ",\"recordDate\":\"" + payment.event().recordDate() + "\""
                                : "")))
            .isPresent();
  }

  private Folio eventFolio(String reference) {
    return gateway.books().find(EventAlias.class, reference).orElseThrow().event();
  }

  /** Whether a statement of the last days has come, and agrees with the books. */
  private boolean isReconciled() {
    List<List<String>> rows = gateway.report("reconciliation");
    String latest = rows.stream().map(row -> row.get(0)).max(Comparator.naturalOrder()).orElse("");
    return latest.compareTo(gateway.now().toLocalDate().minusDays(DAYS_FOR_MESSAGES).toString())
            >= 0
        && rows.stream()
            .filter(row -> row.get(0).equals(latest))
            .allMatch(row -> new BigDecimal(row.get(4)).signum() == 0);
  }

  private boolean follow(ExceptionEntry entry, String type, String keys) {
    assertThat(entry.detail()).as("an exception names its command").contains(type);
    return send(type, keys);
  }

  private boolean send(String type, String keys) {
    Outcome outcome =
        gateway.send(
            Party.OPERATOR,
            "{\"type\":\"%s\",\"reference\":\"OP%d\",\"by\":\"desk\",%s}"
                .formatted(type, ++references, keys));
    boolean accepted = outcome.verdict() == Outcome.Verdict.ACCEPTED;
    used.merge(type, accepted ? 1 : 0, Integer::sum);
    lastRefusal = outcome.reason() == null ? "" : outcome.reason().text();
    return accepted;
  }

  private Input inputOf(ExceptionEntry entry) {
    return gateway.books().find(Input.class, entry.input()).orElseThrow();
  }

  private boolean isOld(LocalDateTime time) {
    return time.plusDays(DAYS_FOR_MESSAGES).isBefore(gateway.now());
  }

  private static Matcher find(Pattern pattern, ExceptionEntry entry) {
    Matcher matcher = pattern.matcher(entry.detail());
    assertThat(matcher.find()).as("%s in %s", pattern, entry).isTrue();
    return matcher;
  }
}
