package boveda.adapters.simulators;

import static java.util.Objects.requireNonNull;

import boveda.settlement.day.EuroclearCalendar;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.RequestAdvice;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Quantity;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the depository's orders, from its arrival at the simulated custodian to its end. */
final class SimulatedOrder {
  private static final Duration TO_SETTLE = Duration.ofMinutes(2);
  private static final Duration TO_AGREE = Duration.ofMinutes(3);

  private enum Stage {
    UNMATCHED,
    MATCHED,
    CANCELLING,
    SETTLED,
    CANCELLED,
    REJECTED
  }

  private final Folio folio;
  private final SimulatedCounterparty counterparty;
  private final LocalTime opens;
  private final SimulatedFinLink link;
  private Terms terms;
  private Portion left;
  private Stage stage = Stage.UNMATCHED;
  private boolean failed;
  private @Nullable Code linkObstacle;

  /** What is released of a held order, and has not settled. */
  private BigDecimal released = BigDecimal.ZERO;

  private LocalDateTime earliest;
  private @Nullable LocalDateTime due;
  private @Nullable String cancellation;

  /** The folio is the custodian's own, and {@code opens} the hour at which its day starts. */
  SimulatedOrder(Folio folio, Terms terms, LocalTime opens, SimulatedFinLink link) {
    this.folio = folio;
    this.terms = terms;
    this.opens = opens;
    this.link = link;
    counterparty = SimulatedCounterparty.of(terms.chain().agent());
    left = Portions.whole(terms);
    earliest = terms.settlementDate().atTime(opens);
  }

  /** When {@link #advance} has something to do. */
  Optional<LocalDateTime> due() {
    return Optional.ofNullable(due);
  }

  String reference() {
    return terms.reference();
  }

  boolean hasSettled() {
    return stage == Stage.SETTLED;
  }

  boolean hasEndedUnsettled() {
    return hasEnded() && !hasSettled();
  }

  /** Whether its next step is due by then, and is to settle with nothing held. */
  boolean settlesWholeBy(LocalDateTime now) {
    return stage == Stage.MATCHED
        && !terms.conditions().held()
        && (failed || counterparty != SimulatedCounterparty.FAILS_FOR_A_DAY)
        && due != null
        && !due.isAfter(now);
  }

  /** A linked order settles when the last of the others can. Each obstacle is advised once. */
  void postpone(LocalDateTime now, @Nullable Code obstacle) {
    due = now;
    if (obstacle != null && obstacle != linkObstacle) {
      advise(now, StatusLine.of(StatusCode.MATCHED), line(waiting(now).code(), obstacle, ""));
    }
    linkObstacle = obstacle;
  }

  void acknowledge(LocalDateTime now) {
    StatusLine accepted = StatusLine.of(StatusCode.ACCEPTED);
    switch (counterparty) {
      case UNKNOWN -> {
        stage = Stage.REJECTED;
        advise(now, line(StatusCode.REJECTED, Code.ICAG, "the simulator has no such participant"));
      }
      case NEVER_MATCHES -> advise(now, accepted, line(StatusCode.UNMATCHED, Code.CMIS, ""));
      default -> {
        stage = Stage.MATCHED;
        schedule(now);
        advise(now, accepted, StatusLine.of(StatusCode.MATCHED), waiting(now));
      }
    }
  }

  void modify(@Nullable String request, Modify.Change change, LocalDateTime now) {
    if (hasEnded()) {
      answer(request, denial(StatusCode.MODIFICATION_DENIED), now);
      return;
    }
    boolean wasHeld = terms.conditions().held();
    Conditions changed = change.applyTo(terms.conditions());
    Quantity part = change.released();
    if (change.held() != null) {
      released = part == null ? BigDecimal.ZERO : released.add(part.value());
    }
    boolean inPart = part != null && released.compareTo(left.quantity().value()) < 0;
    terms =
        terms.with(inPart ? new Conditions(true, changed.partial(), changed.priority()) : changed);
    answer(request, StatusLine.of(StatusCode.MODIFICATION_DONE), now);
    if (stage == Stage.MATCHED
        && (wasHeld != terms.conditions().held()
            || (wasHeld && change.held() != null && (inPart || due != null)))) {
      schedule(now);
      advise(now, StatusLine.of(StatusCode.MATCHED), waiting(now));
    }
  }

  void cancel(@Nullable String request, LocalDateTime now) {
    if (hasEnded()) {
      answer(request, denial(StatusCode.CANCELLATION_DENIED), now);
      return;
    }
    cancellation = request;
    if (stage == Stage.UNMATCHED) {
      cancelled(now);
      return;
    }
    answer(request, line(StatusCode.CANCELLATION_PENDING, Code.CONF, ""), now);
    if (stage == Stage.MATCHED && counterparty != SimulatedCounterparty.NEVER_CANCELS) {
      stage = Stage.CANCELLING;
      due = now.plus(TO_AGREE);
    }
  }

  /** Takes the step that is due. A linked order is not split. */
  void advance(boolean linked) {
    LocalDateTime now = requireNonNull(due);
    if (stage == Stage.CANCELLING) {
      cancelled(now);
    } else if (counterparty == SimulatedCounterparty.FAILS_FOR_A_DAY && !failed) {
      fail(now);
    } else if (terms.conditions().held()) {
      settleReleased(now);
    } else {
      settle(now, linked);
    }
  }

  private void fail(LocalDateTime now) {
    failed = true;
    earliest =
        Stream.iterate(now.toLocalDate().plusDays(1), day -> day.plusDays(1))
            .filter(EuroclearCalendar::isBusinessDay)
            .findFirst()
            .orElseThrow()
            .atTime(opens);
    schedule(now);
    advise(now, StatusLine.of(StatusCode.MATCHED), waiting(now));
  }

  private void settleReleased(LocalDateTime now) {
    Portion earlier = Portions.minus(Portions.whole(terms), left);
    Portion part = Portions.part(left, released);
    left = Portions.minus(left, part);
    released = BigDecimal.ZERO;
    due = null;
    link.send(new Confirmation(folio, null, terms, now, part, earlier, left), now);
  }

  private void settle(LocalDateTime now, boolean linked) {
    Portion earlier = Portions.minus(Portions.whole(terms), left);
    boolean splits =
        !linked
            && counterparty == SimulatedCounterparty.SETTLES_IN_TWO_PARTS
            && terms.conditions().allowsParts()
            && Portions.isEmpty(earlier)
            && !Portions.isEmpty(left)
            && !Portions.isEmpty(Portions.firstHalf(left));
    Portion part = splits ? Portions.firstHalf(left) : left;
    left = Portions.minus(left, part);
    link.send(new Confirmation(folio, null, terms, now, part, earlier, left), now);
    if (splits) {
      schedule(now);
      return;
    }
    stage = Stage.SETTLED;
    due = null;
    if (cancellation != null) {
      answer(cancellation, denial(StatusCode.CANCELLATION_DENIED), now);
    }
  }

  private void cancelled(LocalDateTime now) {
    stage = Stage.CANCELLED;
    due = null;
    answer(cancellation, line(StatusCode.CANCELLATION_DONE, Code.CANI, ""), now);
  }

  private void schedule(LocalDateTime now) {
    due =
        terms.conditions().held() && released.signum() == 0
            ? null
            : Collections.max(List.of(now.plus(TO_SETTLE), earliest));
  }

  private StatusLine waiting(LocalDateTime now) {
    boolean late = failed || terms.settlementDate().isBefore(now.toLocalDate());
    StatusCode status = late ? StatusCode.FAILING : StatusCode.PENDING;
    if (terms.conditions().held()) {
      return line(status, released.signum() > 0 ? Code.PREL : Code.PREA, "");
    }
    if (failed) {
      return line(status, counterpartysLack(), "");
    }
    return terms.settlementDate().isAfter(now.toLocalDate())
        ? line(status, Code.FUTU, "")
        : StatusLine.of(status);
  }

  /**
   * A counterparty that receives free of payment needs no cash or titles, so its reason is a hold.
   */
  private Code counterpartysLack() {
    if (terms.movement() == Movement.RECEIVE) {
      return Code.CLAC;
    }
    return terms.amount() == null ? Code.PRCY : Code.CMON;
  }

  private boolean hasEnded() {
    return stage == Stage.SETTLED || stage == Stage.CANCELLED || stage == Stage.REJECTED;
  }

  private StatusLine denial(StatusCode status) {
    return switch (stage) {
      case SETTLED -> line(status, Code.DSET, "");
      case CANCELLED -> line(status, Code.DCAN, "");
      default -> line(status, Code.NARR, "the order was rejected");
    };
  }

  private void advise(LocalDateTime now, StatusLine... lines) {
    link.send(new StatusAdvice(folio, terms, List.of(lines)), now);
  }

  private void answer(@Nullable String request, StatusLine line, LocalDateTime now) {
    link.send(new RequestAdvice(request, folio, terms, line), now);
  }

  private static StatusLine line(StatusCode status, Code reason, String text) {
    return new StatusLine(status, reason.because(text));
  }
}
