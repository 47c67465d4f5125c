package boveda.settlement.query;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.market.Market;
import boveda.settlement.market.Member;
import boveda.settlement.model.Code;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import boveda.settlement.records.Clock;
import java.time.LocalDate;
import java.util.List;

/** Validates requests for statements. */
public final class StatementQueries {
  private static final int MOST_STATEMENTS = 100;

  private final Clock clock;
  private final Market market;
  private final OperatingDay day;
  private final Queries queries;

  public StatementQueries(Clock clock, Market market, OperatingDay day, Queries queries) {
    this.clock = clock;
    this.market = market;
    this.day = day;
    this.queries = queries;
  }

  /** Whether it asks only for days that are over, which no waiting message can change. */
  public boolean isOfThePast(StatementQuery query) {
    return query.selections().stream()
        .allMatch(one -> one.to() != null && !one.to().isAfter(day.lastEnded()));
  }

  public void ask(Origin origin, StatementQuery query) {
    accept(origin, query, query);
  }

  public void request(Origin origin, RequestStatement command) {
    accept(origin, command, command.asQuery());
  }

  private void accept(Origin origin, Command command, StatementQuery query) {
    if (query.selections().size() > MOST_STATEMENTS) {
      throw new Refusal(
          Code.NARR, "a request may ask for " + MOST_STATEMENTS + " statements at most");
    }
    LineFilter.requireFew(query.filters());
    for (Selection selection : query.selections()) {
      checkAccount(market.requireMember(origin.member()), selection);
      checkDates(selection);
      checkFilters(selection, query.filters());
    }
    queries.add(origin, command, query.selections(), query.filters(), List.of());
  }

  private void checkAccount(Member member, Selection selection) {
    String account = selection.account();
    if (selection.owner() != null && !market.owns(Party.of(member.id()), selection.owner())) {
      throw new Refusal(
          Code.SAFE,
          "the account's owner is given as "
              + selection.owner()
              + "; member "
              + member.id()
              + " can ask only for its own");
    }
    if (!selection.type().isOfCash()) {
      if (account == null) {
        throw new Refusal(Code.SAFE, "a statement of securities needs the account");
      }
      market.requireAccount(member.id(), account);
    } else if (account != null
        && !account.equals(member.clabe().value())
        && !account.equals(member.id().value())) {
      // Any of the member's securities accounts stands for its cash, as their trades are paid
      // there.
      market.requireAccount(member.id(), account);
    }
  }

  private void checkDates(Selection selection) {
    LocalDate today = clock.today();
    LocalDate last = requireNonNullElse(selection.to(), today);
    LocalDate first = requireNonNullElse(selection.from(), last);
    if (first.isAfter(today)) {
      throw new Refusal(Code.DDAT, first + " has not come; today is " + today);
    }
    if (first.isAfter(last)) {
      throw new Refusal(Code.DDAT, "the period starts on " + first + ", after its end on " + last);
    }
    if (selection.type().isOfOneDate() && !first.equals(last)) {
      throw new Refusal(
          Code.DDAT,
          "a " + Words.of(selection.type()) + " statement is of one date, and not of a period");
    }
  }

  private void checkFilters(Selection selection, List<LineFilter> filters) {
    StatementType type = selection.type();
    if (type.isOfCash() ? !filters.isEmpty() : selection.currency() != null) {
      throw new Refusal(Code.NARR, "securities are selected by ISIN, and cash by currency");
    }
    if (type != StatementType.INTERIM_CASH && !selection.entries().includesAll()) {
      throw new Refusal(
          Code.NARR, "only an interim report can leave entries out; a statement must add up");
    }
    for (LineFilter filter : filters) {
      if (type != StatementType.PENDING && (filter.status() != null || filter.reason() != null)) {
        throw new Refusal(Code.NARR, "only pending instructions are selected by status or reason");
      }
      // An instruction can be pending in a security that is not registered yet.
      if (type != StatementType.PENDING && filter.isin() != null) {
        market.requireSecurity(filter.isin());
      }
    }
  }
}
