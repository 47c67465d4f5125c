package boveda.settlement.desk;

import boveda.settlement.records.Clock;
import boveda.settlement.records.Counters;
import boveda.settlement.records.Records;
import boveda.settlement.records.Register;
import boveda.settlement.records.Row;
import boveda.settlement.settings.Settings;

/** What every service is given to work with. */
public record Context(
    Settings settings, Records records, Counters counters, Clock clock, Mail mail, Desk desk) {
  public Handlers handlers() {
    return desk.handlers();
  }

  public <K extends Comparable<? super K>, R extends Row<K>> Register<K, R> register(
      Class<R> type) {
    return new Register<>(records, type);
  }
}
