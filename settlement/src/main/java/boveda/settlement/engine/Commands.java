package boveda.settlement.engine;

import boveda.settlement.desk.CommandTable;

/**
 * Every command, area by area: who may send it, when it is open, and the method that handles it.
 */
final class Commands {

  private Commands() {}

  static CommandTable of(Services services, SetAsideWork setAside) {
    CommandTable table =
        new CommandTable(
            new SuspendedInput(services.core.memberSuspensions, services.core.instructions)::check);
    Hours hours = new Hours(services.core.day);
    new AdministrationCommands(table, hours).add(services, setAside);
    new SettlementCommands(table, hours).add(services);
    new CrossBorderCommands(table, hours).add(services);
    new RepoCommands(table, hours).add(services);
    new EventCommands(table, hours).add(services);
    new QueryCommands(table, hours).add(services.core);
    return table;
  }
}
