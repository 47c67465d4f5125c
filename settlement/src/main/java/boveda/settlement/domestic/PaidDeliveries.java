package boveda.settlement.domestic;

import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Route;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Payment;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Indexes the deliveries against payment that wait for a cycle, so that an account's free
 * deliveries keep their place among them.
 */
final class PaidDeliveries {
  private final Instructions instructions;

  /** By the balance that they deliver from, and then by priority. */
  private final Map<BalanceKey, NavigableMap<Integer, Set<Folio>>> queues = new HashMap<>();

  PaidDeliveries(Instructions instructions) {
    this.instructions = instructions;
    instructions.watch(this::index);
  }

  /** Whether those with a better priority than a free delivery need more than so many titles. */
  boolean needMoreThan(long titles, Deal free) {
    long spare = titles;
    for (Set<Folio> better : queueOf(free).headMap(free.deliveryPriority(), false).values()) {
      for (Folio folio : better) {
        Deal paid = Deal.of(instructions.get(folio), instructions);
        spare -= paid.released();
        if (spare < 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether any has a worse priority than a free delivery from the same balance. */
  boolean anyBehind(Deal free) {
    return queueOf(free).higherKey(free.deliveryPriority()) != null;
  }

  private NavigableMap<Integer, Set<Folio>> queueOf(Deal free) {
    return queues.getOrDefault(free.source(), Collections.emptyNavigableMap());
  }

  private void index(@Nullable Instruction before, @Nullable Instruction after) {
    if (before != null && isQueued(before)) {
      queues.computeIfPresent(
          BalanceKey.of(before.account(), before.isin()),
          (source, queue) -> {
            queue.computeIfPresent(
                before.terms().conditions().priority(),
                (priority, folios) ->
                    folios.remove(before.folio()) && folios.isEmpty() ? null : folios);
            return queue.isEmpty() ? null : queue;
          });
    }
    if (after != null && isQueued(after)) {
      queues
          .computeIfAbsent(BalanceKey.of(after.account(), after.isin()), source -> new TreeMap<>())
          .computeIfAbsent(after.terms().conditions().priority(), priority -> new HashSet<>())
          .add(after.folio());
    }
  }

  private static boolean isQueued(Instruction instruction) {
    return instruction.route() == Route.MARKET
        && instruction.delivers()
        && instruction.terms().payment() == Payment.AGAINST
        && instruction.awaitsSettlement();
  }
}
