package boveda.routes.simulation;

import boveda.settlement.desk.Command;
import boveda.settlement.ledger.Balance;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Channel;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Party;
import boveda.settlement.records.Records;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Runs the actors' planned actions in time order, and delays, reorders and repeats what they send.
 */
final class ActorScheduler {
  static final String CLERK = "clerk";

  private record Plan(LocalDateTime at, long number, Runnable action) {}

  private final SeededRandom random;
  private final SeedProfile profile;
  private final EngineDriver driver;
  private final List<Message> script;
  private final PriorityQueue<Plan> planned =
      new PriorityQueue<>(Comparator.comparing(Plan::at).thenComparingLong(Plan::number));
  private LocalDateTime now;
  private long plans;
  private int references;

  /** What arrives is added to the script. */
  ActorScheduler(
      SeededRandom random,
      SeedProfile profile,
      EngineDriver driver,
      List<Message> script,
      LocalDateTime start) {
    this.random = random;
    this.profile = profile;
    this.driver = driver;
    this.script = script;
    now = start;
  }

  void runUntil(LocalDateTime end) {
    while (!planned.isEmpty() && planned.peek().at().isBefore(end)) {
      Plan plan = planned.poll();
      now = plan.at();
      driver.catchUp(now);
      plan.action().run();
    }
    now = end;
    driver.catchUp(end);
  }

  SeededRandom random() {
    return random;
  }

  /** The engine's rows, from which actors choose what to send. The checks must not use them. */
  Records books() {
    return driver.records();
  }

  long balance(BalanceKey balanceKey) {
    return books().find(Balance.class, balanceKey).map(Balance::amount).orElse(0L);
  }

  LocalDate today() {
    return now.toLocalDate();
  }

  /** Today plus or minus so many weekdays. Holidays are ignored on purpose. */
  LocalDate day(int weekdays) {
    LocalDate date = today();
    for (int left = Math.abs(weekdays); left > 0; left -= isWeekday(date) ? 1 : 0) {
      date = date.plusDays(Integer.signum(weekdays));
    }
    return date;
  }

  static boolean isWeekday(LocalDate date) {
    return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0;
  }

  /** A new reference or, rarely, a recent one reused by mistake. */
  String reference() {
    references++;
    return "R"
        + (random.between(1, 600) <= profile.faultPercent()
            ? references - random.between(1, 20)
            : references);
  }

  /** At some moment between two hours of a date, or at once if that is past. */
  void on(LocalDate date, int fromHour, int toHour, Runnable action) {
    at(date.atStartOfDay().plusSeconds(random.between(fromHour * 3600, toHour * 3600)), action);
  }

  void within(int minutes, Runnable action) {
    at(now.plusSeconds(random.between(0, minutes * 60)), action);
  }

  /** Plans an everyday action: so many times today, multiplied by the profile's daily rate. */
  void often(int times, int fromHour, int toHour, Runnable action) {
    for (int i = 0; i < times * profile.dailyRate(); i++) {
      on(today(), fromHour, toHour, action);
    }
  }

  /** Rarer business: on so many days in a hundred, at any hour but mostly in the open day. */
  void sometimes(int percent, Runnable action) {
    for (int i = 0; i < profile.rareRate(); i++) {
      if (random.chance(percent)) {
        boolean odd = random.chance(15);
        on(today(), odd ? 0 : 8, odd ? 23 : 16, action);
      }
    }
  }

  void send(MemberId member, Command command) {
    send(Party.of(member), command);
  }

  void send(AccountId account, Command command) {
    send(account.member(), command);
  }

  /** With no delay and no repeat. */
  void sendNow(Party sender, Command command) {
    arrive(sender, command);
  }

  void sendNow(AccountId account, Command command) {
    arrive(Party.of(account.member()), command);
  }

  /** At that very moment and by the queue, with no draw from the seed. */
  void sendAt(LocalDateTime time, Party sender, Command command) {
    planned.add(new Plan(time, plans++, () -> arrive(sender, Channel.QUEUE, command)));
  }

  void operate(Command command) {
    send(Party.OPERATOR, command);
  }

  void send(Party sender, Command command) {
    within(
        random.chance(profile.faultPercent()) ? random.oneOf(60, 900, 4000) : 1,
        () -> arrive(sender, command));
    if (random.chance(profile.faultPercent())) {
      within(random.oneOf(0, 5, 3000), () -> arrive(sender, command));
    }
  }

  private void arrive(Party sender, Command command) {
    arrive(sender, random.oneOf(Channel.QUEUE, Channel.FOLDER), command);
  }

  private void arrive(Party sender, Channel channel, Command command) {
    Message message = new Message(script.size(), now, sender, channel, command);
    script.add(message);
    driver.book(message);
  }

  /** Some moments fall on a quarter of an hour, where cut-offs, cycles and closes do. */
  private void at(LocalDateTime time, Runnable action) {
    LocalDateTime moment =
        random.chance(3) ? time.withSecond(0).plusMinutes(15 - time.getMinute() % 15) : time;
    planned.add(new Plan(moment.isBefore(now) ? now : moment, plans++, action));
  }
}
