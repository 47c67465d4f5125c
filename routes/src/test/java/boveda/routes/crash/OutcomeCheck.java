package boveda.routes.crash;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.store.rows.Outgoing;
import boveda.routes.Cli;
import boveda.routes.crash.HttpParties.Fetched;
import boveda.routes.crash.Orders.Order;
import boveda.routes.crash.Orders.Trade;
import boveda.routes.crash.ReceivedMessages.Copy;
import boveda.routes.home.Home;
import boveda.settlement.desk.Outcome.Verdict;
import boveda.settlement.inbox.Input;
import boveda.settlement.model.Channel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Compares a home's books, after its last close, with what its parties sent and received. */
final class OutcomeCheck {
  private static final long OPENING_TITLES = 100_000;
  private static final Pattern ANSWERED = Pattern.compile("(?:RELA//|<AcctOwnrTxId>)([SP][0-9]+)");
  private static final Pattern SETTLED =
      Pattern.compile("(?:ESTT//UNIT/|<SttldQty>\\s*<Qty>\\s*<Unit>)([0-9]+)");
  private static final Pattern CONFIRMATION = Pattern.compile("\\{2:I54[57]|<SctiesSttlmTxConf>");
  private static final Pattern SWEPT =
      Pattern.compile(
          "\"cuentaBeneficiario\":\"[0-9]{12}([0-9]{5})[0-9]\".*\"monto\":\"([0-9.]+)\"");

  private final Home home;
  private final Parties parties;
  private final Tally tally;
  private final Map<String, List<Copy>> copies;

  OutcomeCheck(Home home, Parties parties, Tally tally) {
    this.home = home;
    this.parties = parties;
    this.tally = tally;
    copies = parties.received.copies.stream().collect(groupingBy(Copy::reference));
  }

  void check() {
    everyInputWasJudgedOnce();
    httpShowedEveryMessageAndNoOther();
    everyMessageCameAndNoRepeatIsUnmarked();
    theBooksAreWhatThePartiesWereTold();
    Cli.output("verify", home.root());
  }

  private void everyInputWasJudgedOnce() {
    List<Input> inputs = home.database().read(snapshot -> snapshot.all(Input.class));
    Map<String, List<Verdict>> verdicts =
        inputs.stream()
            .collect(
                groupingBy(
                    input -> String.valueOf(input.arrival().reference()),
                    mapping(input -> input.outcome().verdict(), toList())));
    Set<Order> sentTwice = Set.copyOf(parties.inDoubt);
    for (Order order : parties.confirmed) {
      List<Verdict> own = verdicts.getOrDefault(order.reference(), List.of());
      assertThat(own).as(order.reference()).hasSizeBetween(1, sentTwice.contains(order) ? 2 : 1);
      assertThat(own.get(0)).as(order.reference()).isIn(Verdict.ACCEPTED, Verdict.REJECTED);
      assertThat(own.subList(1, own.size()))
          .as(order.reference())
          .allMatch(Verdict.DUPLICATE::equals);
    }
    assertThat(verdicts.size())
        .as("references that were processed")
        .isEqualTo(parties.confirmed.size());
    assertThat(inputs)
        .filteredOn(input -> input.arrival().channel() == Channel.FOLDER)
        .filteredOn(
            input -> input.arrival().proof() == null || input.arrival().signatureFault() != null)
        .as("files that lost their signatures")
        .isEmpty();
    tally.add("inputs, each processed once", parties.confirmed.size());
    tally.add("inputs sent again after an answer was lost", sentTwice.size());
  }

  /** A message that a kill undid would have left its number to another text. */
  private void httpShowedEveryMessageAndNoOther() {
    Set<Fetched> stored = new HashSet<>();
    for (Outgoing message : home.database().read(snapshot -> snapshot.all(Outgoing.class))) {
      String party = message.party().name();
      if (HttpParties.MEMBERS.contains(party) && message.repeats() == null) {
        stored.add(new Fetched(party, message.number(), message.body()));
      }
      if (message.channel() == Channel.HTTP) {
        String text = parties.http.outboxes.get(party).get((int) message.number() - 1).text();
        Copy copy =
            new Copy(
                party,
                Channel.HTTP,
                message.reference(),
                ReceivedMessages.unmarked(text),
                message.repeats() != null);
        parties.received.copies.add(copy);
        copies.computeIfAbsent(message.reference(), reference -> new ArrayList<>()).add(copy);
      }
    }
    List<Fetched> read = parties.http.outboxes.values().stream().flatMap(List::stream).toList();
    assertThat(read).as("read from the outboxes").hasSize(stored.size()).allMatch(stored::contains);
    assertThat(parties.http.answers).as("answers to posts").allMatch(stored::contains);
    tally.add("messages read from the outboxes, each once", read.size());
  }

  private void everyMessageCameAndNoRepeatIsUnmarked() {
    List<Outgoing> outbox = home.database().read(snapshot -> snapshot.all(Outgoing.class));
    for (Outgoing message : outbox) {
      List<Copy> own = copies.getOrDefault(message.reference(), List.of());
      assertThat(own)
          .as(message.reference())
          .anyMatch(copy -> copy.channel() == message.channel())
          .allMatch(copy -> copy.party().equals(message.party().name()))
          .allMatch(copy -> copy.text().equals(ReceivedMessages.unmarked(message.body())))
          .filteredOn(copy -> !copy.marked())
          .hasSizeLessThan(2);
    }
    assertThat(copies.size())
        .as("references that were received")
        .isEqualTo(outbox.stream().map(Outgoing::reference).collect(toSet()).size());
    outbox.stream()
        .filter(message -> message.repeats() == null)
        .collect(groupingBy(Outgoing::party, mapping(Outgoing::number, toList())))
        .forEach(
            (party, numbers) ->
                assertThat(numbers)
                    .as("the numbers of %s", party)
                    .isEqualTo(LongStream.rangeClosed(1, numbers.size()).boxed().toList()));
    tally.add("messages, each delivered", copies.size());
    tally.add("second copies, each marked", parties.received.copies.size() - copies.size());
  }

  /** From the first copy of each message alone, as a member's back office would. */
  private void theBooksAreWhatThePartiesWereTold() {
    Map<String, Long> confirmed = new HashMap<>();
    Map<String, Long> swept = new TreeMap<>();
    for (List<Copy> own : copies.values()) {
      String text = own.get(0).text();
      Matcher answered = ANSWERED.matcher(text);
      Matcher settled = SETTLED.matcher(text);
      Matcher sweep = SWEPT.matcher(text);
      if (answered.find()) {
        boolean confirms = CONFIRMATION.matcher(text).find() && settled.find();
        confirmed.merge(
            answered.group(1), confirms ? Long.parseLong(settled.group(1)) : 0, Long::sum);
      } else if (sweep.find()) {
        swept.merge(sweep.group(1), new BigDecimal(sweep.group(2)).longValueExact(), Long::sum);
      }
    }
    Map<String, Long> titles = new TreeMap<>(Map.of(Orders.SELLER, OPENING_TITLES));
    Map<String, Long> pesos = new TreeMap<>(parties.orders.pesosDeposited);
    for (Trade trade : parties.orders.trades) {
      Long sold = confirmed.get("S" + trade.number());
      assertThat(sold)
          .as("%s", trade)
          .isBetween(0L, (long) trade.titles())
          .isEqualTo(confirmed.get("P" + trade.number()));
      move(titles, Orders.SELLER, trade.buyer(), sold);
      move(pesos, trade.buyer(), Orders.SELLER, sold * Orders.PESOS_A_TITLE);
      tally.add("trades settled", sold == trade.titles() ? 1 : 0);
    }
    assertThat(titles.get(Orders.SELLER))
        .as("titles that were not sold")
        .isLessThan(OPENING_TITLES);
    assertThat(positions()).isEqualTo(titles);
    assertThat(swept).as("pesos paid out at the closes").isEqualTo(pesos);
  }

  private static void move(Map<String, Long> balances, String from, String to, long amount) {
    balances.merge(from, -amount, Long::sum);
    balances.merge(to, amount, Long::sum);
    balances.values().removeIf(balance -> balance == 0);
  }

  private Map<String, Long> positions() {
    return Cli.output("report", home.root(), "positions")
        .lines()
        .filter(row -> row.contains(",MX0MUE000015,"))
        .collect(toMap(row -> row.substring(0, 5), row -> Long.valueOf(row.split(",", -1)[2])));
  }
}
