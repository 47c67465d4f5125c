package boveda.settlement.engine;

import boveda.settlement.desk.CommandTable;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Senders;
import boveda.settlement.query.RequestStatement;
import boveda.settlement.query.RequestStatus;
import boveda.settlement.query.Resend;
import boveda.settlement.query.ResendQueries;
import boveda.settlement.query.ResendQuery;
import boveda.settlement.query.StatementQueries;
import boveda.settlement.query.StatementQuery;
import boveda.settlement.query.StatusQueries;
import boveda.settlement.query.StatusQuery;
import java.util.function.Predicate;

/** The requests for statements, statuses and earlier messages. */
final class QueryCommands {
  private final CommandTable table;
  private final Hours hours;

  QueryCommands(CommandTable table, Hours hours) {
    this.table = table;
    this.hours = hours;
  }

  void add(CoreServices core) {
    StatementQueries statements =
        new StatementQueries(core.context.clock(), core.market, core.day, core.queries);
    StatusQueries statuses =
        new StatusQueries(core.context, core.market, core.instructions, core.queries);
    ResendQueries resends = new ResendQueries(core.context, core.market, core.queries);
    // An answer reflects all that its member sent before, so it waits for what waits for the day.
    Predicate<Origin> inTurn =
        origin -> core.day.isOpen() || !core.inbox.hasWaiting(origin.sender());

    table.addInTurn(
        StatementQuery.class,
        Senders.MEMBERS,
        (origin, query) -> inTurn.test(origin) || statements.isOfThePast(query),
        statements::ask);
    table.addInTurn(
        RequestStatement.class,
        Senders.MEMBERS,
        (origin, command) -> inTurn.test(origin) || statements.isOfThePast(command.asQuery()),
        statements::request);
    table.addInTurn(
        StatusQuery.class, Senders.MEMBERS, (origin, query) -> inTurn.test(origin), statuses::ask);
    table.addInTurn(
        RequestStatus.class,
        Senders.MEMBERS,
        (origin, command) -> inTurn.test(origin),
        (origin, command) -> statuses.ask(origin, command.asQuery()));
    table.add(Resend.class, Senders.ANYONE, hours.any, resends::resend);
    table.add(ResendQuery.class, Senders.ANYONE, hours.any, resends::ask);
  }
}
