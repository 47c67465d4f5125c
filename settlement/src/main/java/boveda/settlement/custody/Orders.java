package boveda.settlement.custody;

import boveda.settlement.desk.Context;
import boveda.settlement.model.Folio;
import boveda.settlement.records.BrokenInvariant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps each order and its events, and tells those who follow them. */
public final class Orders {
  private final Context context;
  private final List<Consumer<Folio>> watchers = new ArrayList<>();

  public Orders(Context context) {
    this.context = context;
  }

  public Order get(Folio folio) {
    return find(folio)
        .orElseThrow(() -> new BrokenInvariant("instruction " + folio + " has no order"));
  }

  public Optional<Order> find(Folio folio) {
    return context.records().find(Order.class, folio);
  }

  /** In the order that they became known. */
  public List<OrderEvent> events(Folio folio) {
    return IntStream.rangeClosed(1, get(folio).events())
        .mapToObj(
            number ->
                context
                    .records()
                    .find(OrderEvent.class, new OrderEvent.Key(folio, number))
                    .orElseThrow())
        .toList();
  }

  /** Tells the watcher whenever a command has finished changing an order. */
  public void onChange(Consumer<Folio> watcher) {
    watchers.add(watcher);
  }

  void put(Order order) {
    context.records().put(order);
  }

  void log(Folio folio, LocalDate date, OrderEvent.Kind kind) {
    log(folio, date, kind, 0, null, null);
  }

  void log(
      Folio folio,
      LocalDate date,
      OrderEvent.Kind kind,
      long titles,
      @Nullable Long earlier,
      @Nullable String reason) {
    Order order = get(folio).withOneMoreEvent();
    put(order);
    context
        .records()
        .put(
            new OrderEvent(
                new OrderEvent.Key(folio, order.events()), date, kind, titles, earlier, reason));
  }

  void changed(Folio folio) {
    watchers.forEach(watcher -> watcher.accept(folio));
  }
}
