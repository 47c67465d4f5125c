package boveda.adapters.portal.capture;

import static java.util.Objects.requireNonNull;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.store.Snapshot;
import boveda.adapters.users.Approval;
import boveda.adapters.users.ApprovalRule;
import boveda.adapters.views.MaturityAmounts;
import boveda.adapters.views.PartyReader;
import boveda.settlement.corporate.event.Event;
import boveda.settlement.corporate.issuer.Benefit;
import boveda.settlement.corporate.issuer.Obligation;
import boveda.settlement.custody.order.Order;
import boveda.settlement.desk.Request;
import boveda.settlement.inbox.Input;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.ExchangeRate;
import boveda.settlement.market.Member;
import boveda.settlement.market.ReferencePrice;
import boveda.settlement.market.Security;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.records.Row;
import boveda.settlement.settings.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a request refers to, as one party may know it, from one snapshot. It remembers reference
 * data, because a file asks for the same rows thousands of times.
 */
public final class Lookups {
  private final Snapshot snapshot;
  private final PartyReader reader;
  private final Settings settings;
  private final Map<Isin, Optional<Security>> securities = new HashMap<>();
  private final Map<Isin, Optional<ReferencePrice>> prices = new HashMap<>();
  private final Map<Currency, Optional<BigDecimal>> perEuro = new HashMap<>();
  private @Nullable Map<String, Security> byTicker;
  private @Nullable List<Member> members;

  private Lookups(Snapshot snapshot, PartyReader reader, Settings settings) {
    this.settings = settings;
    this.snapshot = snapshot;
    this.reader = reader;
  }

  public static <T> T read(PortalContext context, Party party, Function<Lookups, T> query) {
    return context
        .database()
        .readWithSmallCache(
            snapshot ->
                query.apply(
                    new Lookups(
                        snapshot,
                        new PartyReader(snapshot, party, context.epochSecond()),
                        context.settings())));
  }

  public PartyReader reader() {
    return reader;
  }

  public ApprovalRule rule() {
    return first(ApprovalRule.class, "WHERE party = ?", party())
        .orElse(ApprovalRule.none(reader.party()));
  }

  public Optional<Approval> approval(String id) {
    return first(Approval.class, "WHERE id = ? AND party = ?", id, party());
  }

  /** The party's forms that wait for a second person, oldest first. */
  List<Approval> openRequests() {
    return snapshot.list(
        Approval.class,
        "WHERE open = 1 AND party = ? AND form <> ? ORDER BY asked_at",
        party(),
        MessageBatch.UPLOAD);
  }

  /** The stored messages of an approved request, in order. */
  public List<Input> inputs(Approval.Inputs range) {
    return snapshot.list(
        Input.class,
        "WHERE id BETWEEN ? AND ? AND party = ? ORDER BY id",
        range.first(),
        range.last(),
        party());
  }

  /** What came of the party's earlier use of a reference. */
  public Optional<Request> request(String reference) {
    return first(Request.class, "WHERE party = ? AND reference = ?", party(), reference);
  }

  /** The member's instruction that a request names. */
  Optional<Instruction> target(String reference, @Nullable Folio folio) {
    return folio != null ? reader.instruction(folio) : reader.instruction(reference);
  }

  /** The member's own instructions that the rest of a WHERE clause picks. */
  public List<Instruction> instructions(String condition, Object... arguments) {
    return snapshot.list(
        Instruction.class,
        "WHERE member = ? AND " + condition,
        Stream.concat(Stream.of(party()), Arrays.stream(arguments)).toArray());
  }

  /** Whether it is tied to another instruction, or is in a pool. */
  public boolean isLinked(Instruction instruction) {
    long folio = instruction.folio().number();
    return first(
            StoredLink.class, "WHERE open = 1 AND (source = ? OR target = ?) LIMIT 1", folio, folio)
        .isPresent();
  }

  /** What a new repo pays back; empty unless the terms fix it. */
  public Optional<Money> amountAtMaturity(Terms terms) {
    return terms.repo() == null
        ? Optional.empty()
        : new MaturityAmounts(reader, settings).of(terms);
  }

  /** What the open event that the member announced under this reference gives. */
  public Optional<Benefit> benefitOf(String event) {
    return first(
            Obligation.class,
            "WHERE event IN (SELECT folio FROM event WHERE open = 1 AND reference = ? AND agent = ?)",
            event,
            party())
        .map(Obligation::benefit);
  }

  /** The security of the open event with this reference; empty unless there is just one. */
  Optional<Isin> securityOfEvent(String reference) {
    List<Event> events = snapshot.list(Event.class, "WHERE open = 1 AND reference = ?", reference);
    return events.size() == 1 ? Optional.of(events.get(0).isin()) : Optional.empty();
  }

  Optional<Order> orderOf(Instruction instruction) {
    return first(Order.class, "WHERE folio = ?", instruction.folio().number());
  }

  public Optional<Security> security(SecurityId id) {
    if (id.isin() != null) {
      return securities.computeIfAbsent(
          id.isin(), isin -> first(Security.class, "WHERE isin = ?", isin.toString()));
    }
    if (byTicker == null) {
      byTicker =
          snapshot.all(Security.class).stream()
              .collect(
                  Collectors.toMap(one -> one.ticker().key(), one -> one, (one, other) -> one));
    }
    return Optional.ofNullable(byTicker.get(requireNonNull(id.ticker()).key()));
  }

  /** The latest reference price, which is in the security's price currency. */
  public Optional<ReferencePrice> latestPrice(Security security) {
    return prices.computeIfAbsent(
        security.isin(),
        isin ->
            first(
                ReferencePrice.class,
                "WHERE isin = ? ORDER BY date DESC LIMIT 1",
                isin.toString()));
  }

  /** The figure in another currency at the latest rates; empty if a rate is missing. */
  public Optional<BigDecimal> convert(BigDecimal figure, Currency from, Currency to) {
    return from.equals(to)
        ? Optional.of(figure)
        : perEuro(from)
            .flatMap(
                divisor ->
                    perEuro(to)
                        .map(
                            factor ->
                                figure.multiply(factor).divide(divisor, MathContext.DECIMAL128)));
  }

  /** The member that has this number, account, CLABE or BIC. */
  public Optional<Member> member(String identifier) {
    if (members == null) {
      members = snapshot.all(Member.class);
    }
    return members.stream()
        .filter(
            member ->
                member.hasCashAccount(identifier)
                    || (Bic.isWellFormed(identifier)
                        && member.bic().sameInstitution(Bic.of(identifier))))
        .findFirst();
  }

  private Optional<BigDecimal> perEuro(Currency currency) {
    return currency.equals(Money.EUR)
        ? Optional.of(BigDecimal.ONE)
        : perEuro.computeIfAbsent(
            currency,
            key ->
                first(
                        ExchangeRate.class,
                        "WHERE currency = ? ORDER BY date DESC LIMIT 1",
                        key.getCurrencyCode())
                    .map(ExchangeRate::perEuro));
  }

  private String party() {
    return reader.party().name();
  }

  private <R extends Row<?>> Optional<R> first(Class<R> type, String clauses, Object... arguments) {
    return snapshot.list(type, clauses, arguments).stream().findFirst();
  }
}
