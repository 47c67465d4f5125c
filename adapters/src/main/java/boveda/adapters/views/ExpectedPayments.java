package boveda.adapters.views;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.WORD;

import boveda.settlement.corporate.event.Event;
import boveda.settlement.corporate.event.EventNotice;
import boveda.settlement.corporate.event.Holder;
import boveda.settlement.corporate.event.OfferedOption;
import boveda.settlement.corporate.event.Option;
import boveda.settlement.corporate.issuer.Benefit;
import boveda.settlement.corporate.issuer.HolderAmount;
import boveda.settlement.corporate.issuer.IssuerDues;
import boveda.settlement.corporate.issuer.Obligation;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.records.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What each account can expect from an open event, before tax. Cash that a domestic issuer shares
 * is shared as its payment will be, and all else is as the holder's notice works it out.
 */
public final class ExpectedPayments {
  private static final Set<Benefit.Kind> SHARED_CASH =
      Set.of(Benefit.Kind.INTEREST, Benefit.Kind.DIVIDEND, Benefit.Kind.CAPITAL);
  private static final List<Column> COLUMNS =
      List.of(
          CODE.of("account"),
          NUMBER.of("titles"),
          CODE.of("option"),
          WORD.of("optionType"),
          AMOUNT.of("expected"),
          CODE.of("asset"));

  private final PartyReader reader;
  private final Event event;
  private final List<List<String>> rows = new ArrayList<>();

  private ExpectedPayments(PartyReader reader, Event event) {
    this.reader = reader;
    this.event = event;
  }

  /** A member gets the rows of its own accounts only. */
  public static ListPage of(PartyReader reader, Folio folio) {
    Event event = reader.snapshot().list(Event.class, "WHERE folio = ?", folio.number()).get(0);
    return ListPage.of(
        COLUMNS, event.isOpen() ? new ExpectedPayments(reader, event).rows() : List.of());
  }

  private List<List<String>> rows() {
    SortedMap<AccountId, Long> holders = new TreeMap<>();
    ofEvent(Holder.class).forEach(holder -> holders.put(holder.key().account(), holder.titles()));
    holders.values().removeIf(titles -> titles <= 0);
    Map<AccountId, Long> shares = holders.isEmpty() ? Map.of() : sharedCash(holders);
    List<Option> options =
        reader
            .snapshot()
            .list(
                OfferedOption.class,
                "WHERE event = ? AND offered = 1 ORDER BY place",
                event.folio().number())
            .stream()
            .map(OfferedOption::option)
            .toList();
    holders.forEach(
        (account, titles) -> {
          if (!reader.party().isMember() || reader.party().equals(Party.of(account.member()))) {
            EventNotice notice =
                new EventNotice(EventNotice.Purpose.NEW, event, options, account, titles, "");
            options.forEach(option -> addOption(notice, option, shares.get(account)));
          }
        });
    return rows;
  }

  private Map<AccountId, Long> sharedCash(SortedMap<AccountId, Long> holders) {
    for (Obligation owed : ofEvent(Obligation.class)) {
      if (SHARED_CASH.contains(owed.benefit().kind())) {
        BigDecimal faceValue = reader.security(event.isin()).orElseThrow().faceValue();
        return IssuerDues.gross(owed, faceValue, holders, ofEvent(HolderAmount.class));
      }
    }
    return Map.of();
  }

  private void addOption(EventNotice notice, Option option, @Nullable Long share) {
    int before = rows.size();
    for (Option.Cash cash : option.cashPayouts()) {
      Optional.ofNullable(share)
          .map(Money::centavos)
          .or(() -> notice.expectedCash(cash))
          .ifPresent(money -> add(notice, option, money, money.currency()));
    }
    for (Option.Stock stock : option.stocks()) {
      notice.expectedTitles(stock).ifPresent(titles -> add(notice, option, titles, stock.isin()));
    }
    if (rows.size() == before) {
      add(notice, option, "", "");
    }
  }

  private void add(EventNotice notice, Option option, Object amount, Object asset) {
    rows.add(
        Cells.row(
            notice.account(), notice.titles(), option.number(), option.type(), amount, asset));
  }

  private <R extends Row<?>> List<R> ofEvent(Class<R> type) {
    return reader.snapshot().list(type, "WHERE event = ?", event.folio().number());
  }
}
