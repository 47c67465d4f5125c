package boveda.adapters.simulators;

import boveda.messages.reading.Reading;
import boveda.messages.reading.Summary;
import boveda.settlement.cash.CashAdvice;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Malformed;
import boveda.settlement.desk.Refused;
import boveda.settlement.foreign.ForeignRules;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A SIMULATOR of the custodian. It matches and settles the depository's orders against an imagined
 * counterparty, and debits its payments. Its orders are in memory, so a restart forgets them.
 */
public final class EuroclearSimulator implements Simulator {
  /** Far above the depository's folios, so that neither is taken for the other. */
  private static final long FIRST_FOLIO = 9_000_000_001L;

  private final SimulatedFinLink link;
  private final LocalTime opens;
  private final String omnibus;
  private final Map<String, SimulatedOrder> orders = new HashMap<>();
  private final Set<SimulatedOrder> scheduled = new LinkedHashSet<>();
  private final SimulatedLinks links = new SimulatedLinks(orders);
  private long nextFolio = FIRST_FOLIO;

  public EuroclearSimulator(Settings settings) {
    link = new SimulatedFinLink(settings);
    opens = settings.get(Rules.LINK_OPENS);
    omnibus = settings.get(ForeignRules.ACCOUNT);
  }

  @Override
  public Party party() {
    return Party.EUROCLEAR;
  }

  @Override
  public List<String> answer(String message, LocalDateTime now) {
    advanceTo(now);
    for (Reading reading : link.read(message)) {
      Command command = reading.submission().command();
      if (command instanceof Instruct instruct) {
        take(instruct, now);
      } else if (command instanceof Cancel cancel) {
        cancel(cancel, reading.text(), now);
      } else if (command instanceof Modify modify) {
        modify.changes().forEach(change -> modify(modify.reference(), change, now));
      } else if (command.kind() == Command.Kind.PAYMENT) {
        debit(reading.summary().values(), now);
      } else if (command instanceof Malformed faulty) {
        refuse(
            new Refused(faulty.kind(), faulty.reference(), faulty.target(), faulty.reasons()), now);
      }
    }
    return link.drain();
  }

  @Override
  public List<String> dueBy(LocalDateTime now) {
    advanceTo(now);
    return link.drain();
  }

  private void advanceTo(LocalDateTime now) {
    scheduled.removeIf(order -> order.due().isEmpty());
    for (SimulatedOrder order : scheduled) {
      while (order.due().filter(due -> !due.isAfter(now)).isPresent()
          && !waitsForLink(order, now)) {
        order.advance(links.isLinked(order.reference()));
      }
    }
  }

  private boolean waitsForLink(SimulatedOrder order, LocalDateTime now) {
    if (!links.isLinked(order.reference()) || !order.settlesWholeBy(now)) {
      return false;
    }
    Optional<Code> obstacle = links.obstacle(order.reference(), now);
    order.postpone(now, obstacle.orElse(null));
    return obstacle.isPresent();
  }

  /**
   * A member may not route a payment as the depository does, so this uses what could be read of it.
   */
  private void debit(Map<Summary.Field, String> payment, LocalDateTime now) {
    String reference = payment.get(Summary.Field.REFERENCE);
    String currency = payment.get(Summary.Field.CURRENCY);
    String amount = payment.get(Summary.Field.AMOUNT);
    String date = payment.get(Summary.Field.SETTLEMENT_DATE);
    if (reference != null && currency != null && amount != null && date != null) {
      Money debit = Money.of(Money.currency(currency), new BigDecimal(amount).negate());
      link.send(
          new CashAdvice(
              omnibus,
              new Folio(nextFolio++),
              LocalDate.parse(date),
              debit,
              reference,
              "SIMULATOR",
              ""),
          now);
    }
  }

  private void take(Instruct instruct, LocalDateTime now) {
    Terms terms = instruct.terms();
    if (!orders.containsKey(terms.reference())) {
      SimulatedOrder order = enter(terms);
      links.link(terms.reference(), instruct.linkage());
      order.acknowledge(now);
      scheduled.add(order);
    }
  }

  /**
   * An order that a restart made it forget can still be cancelled: the request repeats its terms.
   */
  private void cancel(Cancel cancel, String text, LocalDateTime now) {
    SimulatedOrder order = orders.get(cancel.target());
    if (order == null) {
      Command asNew =
          link.read(link.withoutEnvelope(text).replace(":23G:CANC", ":23G:NEWM"))
              .get(0)
              .submission()
              .command();
      if (!(asNew instanceof Instruct instruct)) {
        refuseUnknown(Command.Kind.CANCELLATION, cancel.reference(), cancel.target(), now);
        return;
      }
      Terms terms = instruct.terms();
      order =
          enter(terms.seenFrom(cancel.target(), terms.movement(), terms.account(), terms.chain()));
    }
    order.cancel(cancel.reference(), now);
    scheduled.add(order);
  }

  private void modify(@Nullable String request, Modify.Change change, LocalDateTime now) {
    SimulatedOrder order = orders.get(change.target());
    if (order == null) {
      refuseUnknown(Command.Kind.MODIFICATION, request, change.target(), now);
    } else {
      links.link(change.target(), change.linked());
      links.unlink(change.target(), change.unlinked());
      order.modify(request, change, now);
      scheduled.add(order);
    }
  }

  private SimulatedOrder enter(Terms terms) {
    SimulatedOrder order = new SimulatedOrder(new Folio(nextFolio++), terms, opens, link);
    orders.put(terms.reference(), order);
    return order;
  }

  private void refuseUnknown(
      Command.Kind kind, @Nullable String request, String target, LocalDateTime now) {
    refuse(
        new Refused(
            kind, request, target, List.of(Code.NRGN.because("the simulator has no such order"))),
        now);
  }

  /** Only requests about orders are refused in a message that the depository reads. */
  private void refuse(Refused refused, LocalDateTime now) {
    if (refused.kind() != Command.Kind.OTHER) {
      link.send(refused, now);
    }
  }
}
