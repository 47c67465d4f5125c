package boveda.settlement.desk;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Each command's permitted senders, hours and handler. {@code engine.Commands} fills it. */
public final class CommandTable {
  record Handler<C extends Command>(
      Class<C> type, Senders senders, BiPredicate<Origin, C> open, BiConsumer<Origin, C> action) {
    boolean isOpenFor(Origin origin, Command command) {
      return open.test(origin, type.cast(command));
    }

    void handle(Origin origin, Command command) {
      action.accept(origin, type.cast(command));
    }
  }

  private final Map<Class<?>, Handler<?>> byType = new HashMap<>();
  private final BiConsumer<Origin, Command> check;

  /** The check runs before every handler, and may throw a {@link Refusal}. */
  public CommandTable(BiConsumer<Origin, Command> check) {
    this.check = check;
  }

  /** Adds a command. While {@code open} is false, the command waits for the next opening. */
  public <C extends Command> void add(
      Class<C> type, Senders senders, Predicate<? super C> open, BiConsumer<Origin, C> action) {
    addInTurn(type, senders, (origin, command) -> open.test(command), action);
  }

  /** Adds a command whose wait also depends on who sends it. */
  public <C extends Command> void addInTurn(
      Class<C> type, Senders senders, BiPredicate<Origin, C> open, BiConsumer<Origin, C> action) {
    BiConsumer<Origin, C> checked =
        (origin, command) -> {
          check.accept(origin, command);
          action.accept(origin, command);
        };
    if (byType.put(type, new Handler<>(type, senders, open, checked)) != null) {
      throw new IllegalStateException(type.getSimpleName() + " has two handlers");
    }
  }

  /** Adds a command whose handler does not need its origin. */
  public <C extends Command> void add(
      Class<C> type, Senders senders, Predicate<? super C> open, Consumer<C> action) {
    add(type, senders, open, (origin, command) -> action.accept(command));
  }

  /** The commands that have a handler. */
  public Set<Class<?>> types() {
    return Set.copyOf(byType.keySet());
  }

  Handler<?> of(Command command) {
    return requireNonNull(
        byType.get(command.getClass()),
        () -> "no service takes " + command.getClass().getSimpleName());
  }
}
