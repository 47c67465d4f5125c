package boveda.adapters.whatif;

import boveda.adapters.store.Database;
import boveda.adapters.store.ScratchRecords;
import boveda.settlement.cycle.Optimiser;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Outbox;
import boveda.settlement.engine.Engine;
import boveda.settlement.model.Channel;
import boveda.settlement.settings.Settings;
import java.time.LocalDateTime;
import java.util.function.Function;

/** An engine on a snapshot of the books, which stores nothing and sends nothing. */
public final class ScratchEngine {
  private ScratchEngine() {}

  /** Loads the open rows, as a start does, and asks the engine. Any thread may call it. */
  public static <T> T ask(Database database, Settings settings, Function<Engine, T> question) {
    try (ScratchRecords records = database.dryRun()) {
      return question.apply(new Engine(settings, records, new NoOutbox(), new Optimiser()));
    }
  }

  /** Drops every letter unwritten. */
  private static final class NoOutbox implements Outbox {
    @Override
    public void post(Letter letter) {}

    @Override
    public void storeOnly(Letter letter) {}

    @Override
    public void discard(long id) {}

    @Override
    public boolean repeat(long id, long original, Channel channel, LocalDateTime at) {
      return false;
    }
  }
}
