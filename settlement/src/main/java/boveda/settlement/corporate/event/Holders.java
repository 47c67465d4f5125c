package boveda.settlement.corporate.event;

import static java.util.Objects.requireNonNull;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tracks who holds an event's security: its owners until the record date, and then those of it. */
public final class Holders {
  private final Context context;
  private final OperatingDay day;
  private final Events events;
  private final Owners owners;
  private final RecordDates recordDates;
  private final HolderNotices notices;

  public Holders(
      Context context,
      OperatingDay day,
      Events events,
      Owners owners,
      RecordDates recordDates,
      HolderNotices notices) {
    this.context = context;
    this.day = day;
    this.events = events;
    this.owners = owners;
    this.recordDates = recordDates;
    this.notices = notices;
  }

  /** The fixed holders or, until they are fixed, the owners so far. */
  public SortedMap<AccountId, Long> of(Event event) {
    SortedMap<AccountId, Long> titles = event.fixed() ? titlesOf(stored(event)) : ownersFor(event);
    titles.values().removeIf(held -> held <= 0);
    return titles;
  }

  /** Who owns the security at this moment, whatever any record date. */
  public SortedMap<AccountId, Long> current(Isin isin) {
    return owners.now(isin);
  }

  /** Who owns the security by what has taken effect up to the end of today. */
  public SortedMap<AccountId, Long> today(Isin isin) {
    return owners.at(isin, day.date());
  }

  /** One account's titles in an event whose holders are fixed. */
  public long titles(Event event, AccountId account) {
    return find(event, account).map(holder -> Math.max(0, holder.titles())).orElse(0L);
  }

  /**
   * Stores a new or changed event and tells its holders, who are fixed at once if the record date
   * is over.
   */
  public Event announce(Event event, String note) {
    Event kept = events.put(event.withHolders(isOver(event)));
    recordDates.put(kept, recordDates.isOutdated(kept));
    replace(kept, ownersFor(kept), EventNotice.Purpose.REPLACEMENT, note);
    return kept;
  }

  /** Stores the event, and notifies its holders and every account that was notified before. */
  public Event notifyHolders(Event event, EventNotice.Purpose purpose, String note) {
    events.put(event);
    if (purpose.ends() || event.fixed()) {
      SortedMap<AccountId, Holder> stored = stored(event);
      notices.publish(event, stored.values(), stored, purpose, note);
    } else {
      replace(event, ownersFor(event), purpose, note);
    }
    return event;
  }

  /** Sends narratives to every account that has been told of the event. */
  public void sendNews(Event event, List<Term> texts) {
    stored(event)
        .forEach(
            (account, holder) ->
                notices.sendNews(
                    event.reference(),
                    event.terms().type(),
                    event.isin(),
                    account,
                    holder.titles(),
                    texts,
                    holder.lastNotice()));
  }

  /** Tells the accounts that have come to own the security, unless only a past holding counts. */
  public void notifyNewOwners(Event event) {
    if (!event.fixed() || (event.terms().isElective() && events.takesTitles(event))) {
      SortedMap<AccountId, Long> titles = owners.now(event.isin());
      if (event.fixed()) {
        titles.putAll(titlesOf(stored(event)));
      }
      replace(event, titles, null, "");
    }
  }

  /** Makes these the event's final holders, telling only those who had not heard of it. */
  public Event fix(Event event, Map<AccountId, Long> titles) {
    Event kept = events.put(event.withHolders(true));
    replace(kept, titles, null, "");
    return kept;
  }

  /** Sets one account's titles in an event whose holders are fixed, for good. */
  public void setByHand(Event event, AccountId account, long titles) {
    notices.publish(
        event,
        List.of(new Holder(new EventAccount(event.folio(), account), titles, null, true)),
        find(event, account).map(before -> Map.of(account, before)).orElse(Map.of()),
        null,
        "");
  }

  /**
   * Adds titles that took effect by the record date and were booked after the holders were fixed,
   * and tells those accounts. Returns whether any holding changed.
   */
  public boolean adjust(Event event, Map<AccountId, Long> moved) {
    Map<AccountId, Holder> stored = new HashMap<>();
    List<Holder> changed = new ArrayList<>();
    moved.forEach(
        (account, titles) -> {
          Optional<Holder> before = find(event, account);
          before.ifPresent(holder -> stored.put(account, holder));
          if (titles != 0 && before.filter(Holder::setByHand).isEmpty()) {
            long held = Math.addExact(before.map(Holder::titles).orElse(0L), titles);
            changed.add(new Holder(new EventAccount(event.folio(), account), held, null, false));
          }
        });
    notices.publish(
        event,
        changed,
        stored,
        EventNotice.Purpose.ELIGIBILITY,
        "Your holding at the record date is corrected by a movement that was confirmed later.");
    return !changed.isEmpty();
  }

  /**
   * At the close: tells new owners of open events, and fixes the holders where no business day is
   * left before the record date ends.
   */
  public List<Event> fixDue() {
    LocalDate next = day.calendar().plus(day.date(), 1);
    List<Event> fixed = new ArrayList<>();
    context
        .isolation()
        .each(
            events.open(open -> !open.fixed() || open.terms().isElective()),
            Event::workItem,
            event -> fixIfDue(event, next, fixed));
    return fixed;
  }

  /**
   * At an opening: fixes the holders of a record date that became a holiday after the last close.
   */
  public List<Event> fixOverdue() {
    List<Event> fixed = new ArrayList<>();
    context
        .isolation()
        .each(
            events.open(open -> !open.fixed() && isOver(open)),
            Event::workItem,
            event -> fixIfDue(event, day.date(), fixed));
    return fixed;
  }

  private void fixIfDue(Event event, LocalDate next, List<Event> fixed) {
    LocalDate record = event.dates().recordDate();
    if (!event.fixed() && record != null && record.isBefore(next)) {
      Event kept = events.put(event.withHolders(true));
      replace(kept, owners.at(event.isin(), record), EventNotice.Purpose.ELIGIBILITY, "");
      fixed.add(kept);
    } else {
      notifyNewOwners(event);
    }
  }

  private boolean isOver(Event event) {
    LocalDate record = event.dates().recordDate();
    return record != null && record.isBefore(day.date());
  }

  private SortedMap<AccountId, Long> ownersFor(Event event) {
    return isOver(event)
        ? owners.at(event.isin(), requireNonNull(event.dates().recordDate()))
        : owners.now(event.isin());
  }

  private Optional<Holder> find(Event event, AccountId account) {
    return context.records().find(Holder.class, new EventAccount(event.folio(), account));
  }

  private SortedMap<AccountId, Holder> stored(Event event) {
    SortedMap<AccountId, Holder> stored = new TreeMap<>();
    context
        .records()
        .under(Holder.class, event.folio())
        .forEach(holder -> stored.put(holder.key().account(), holder));
    return stored;
  }

  private static SortedMap<AccountId, Long> titlesOf(Map<AccountId, Holder> holders) {
    SortedMap<AccountId, Long> titles = new TreeMap<>();
    holders.forEach((account, holder) -> titles.put(account, holder.titles()));
    return titles;
  }

  /** An account that was notified before and holds nothing any more stays, with no titles. */
  private void replace(
      Event event,
      Map<AccountId, Long> titles,
      EventNotice.@Nullable Purpose purpose,
      String note) {
    SortedMap<AccountId, Holder> stored = stored(event);
    SortedMap<AccountId, Long> all = new TreeMap<>(titles);
    stored.keySet().forEach(account -> all.putIfAbsent(account, 0L));
    List<Holder> holders = new ArrayList<>();
    all.forEach(
        (account, held) -> {
          Holder before = stored.get(account);
          boolean byHand = before != null && before.setByHand() && before.titles() == held;
          holders.add(new Holder(new EventAccount(event.folio(), account), held, null, byHand));
        });
    notices.publish(event, holders, stored, purpose, note);
  }
}
