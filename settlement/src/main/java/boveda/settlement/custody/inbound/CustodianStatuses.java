package boveda.settlement.custody.inbound;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.custody.CustodianStatus;
import boveda.settlement.custody.order.CustodianRequest;
import boveda.settlement.custody.order.Order;
import boveda.settlement.custody.order.OrderEvent;
import boveda.settlement.custody.order.Orders;
import boveda.settlement.custody.transit.Realignment;
import boveda.settlement.custody.transit.Realignments;
import boveda.settlement.custody.venue.OrderFlow;
import boveda.settlement.day.EuroclearCalendar;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.InstructionState;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.model.Code;
import boveda.settlement.model.Reason;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Acts on the custodian's statuses and relays them. One that is stale, or says nothing new, is
 * dropped.
 */
public final class CustodianStatuses {
  /** Reasons that the custodian can give only for an instruction that has matched. */
  private static final Set<String> AFTER_A_MATCH =
      Set.of("LACK", "CLAC", "MONY", "CMON", "PRCY", "BOTH");

  /** The statuses that change nothing here, and are only for the member to know. */
  private static final Set<StatusCode> RELAYED_ONLY =
      EnumSet.of(
          StatusCode.CANCELLATION_REQUESTED,
          StatusCode.MODIFICATION_REQUESTED,
          StatusCode.AWAITING_CANCELLATION,
          StatusCode.PROCESSING_PENDING,
          StatusCode.IN_REPAIR,
          StatusCode.PROPRIETARY);

  private final OperatingDay day;
  private final Instructions instructions;
  private final Links links;
  private final Orders orders;
  private final Realignments realignments;
  private final OrderFlow flow;
  private final FinalStatuses finalStatuses;

  public CustodianStatuses(
      OperatingDay day,
      Instructions instructions,
      Links links,
      Orders orders,
      Realignments realignments,
      OrderFlow flow,
      FinalStatuses finalStatuses) {
    this.day = day;
    this.instructions = instructions;
    this.links = links;
    this.orders = orders;
    this.realignments = realignments;
    this.flow = flow;
    this.finalStatuses = finalStatuses;
  }

  public void receive(Origin origin, CustodianStatus status) {
    Optional<Realignment> realignment = realignments.quotedAs(status.related().get(0));
    if (realignment.isPresent()) {
      if (line(status.lines(), StatusCode.REJECTED, StatusCode.CANCELLED).isPresent()) {
        throw new Refusal(
            Code.NARR,
            "the custodian will not carry out the realignment "
                + realignment.get().reference()
                + "; arrange it by hand and send confirm-realignment, or have the member cancel");
      }
      return;
    }
    Optional<CustodianRequest> request =
        status.related().stream()
            .flatMap(reference -> orders.request(reference).stream())
            .findFirst();
    Instruction instruction =
        request
            .map(found -> instructions.find(found.folio()).orElseThrow())
            .or(
                () ->
                    status.related().stream()
                        .flatMap(reference -> orders.sentInstruction(reference).stream())
                        .findFirst())
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NRGN,
                        "no order of ours has the reference "
                            + status.related().get(0)
                            + "; ask the custodian, then resolve-exception"));
    // A processing status that quotes a request is about the request, and must not end the
    // instruction.
    List<StatusLine> lines =
        status.lines().stream()
            .map(line -> request.map(found -> found.about(line)).orElse(line))
            .toList();
    if (!instruction.isOpen()) {
      lines.forEach(line -> finalStatuses.applyToFinished(instruction, line));
      return;
    }
    LocalDateTime receivedAt = origin.receivedAt();
    progress(
        instruction,
        lines,
        receivedAt,
        Collections.min(List.of(requireNonNullElse(status.matchedAt(), receivedAt), receivedAt)));
    relayOthers(instruction, lines);
    for (StatusCode code : lines.stream().map(StatusLine::code).distinct().toList()) {
      if (instructions.isOpen(instruction.folio())) {
        finalStatuses.apply(
            instructions.get(instruction.folio()),
            withAllReasons(all(lines, code)),
            request,
            EuroclearCalendar.dayOf(receivedAt));
      }
    }
    orders.changed().fire(instruction.folio());
  }

  /** Takes in the acceptance, matching and settlement statuses, and relays them as one message. */
  private void progress(
      Instruction instruction, List<StatusLine> lines, LocalDateTime at, LocalDateTime matchedAt) {
    Order order = orders.get(instruction.folio());
    Optional<StatusLine> unmatched = line(lines, StatusCode.UNMATCHED);
    Optional<StatusLine> settlement = line(lines, StatusCode.PENDING, StatusCode.FAILING);
    Reason reason = settlement.map(StatusLine::reason).orElse(null);
    boolean matches =
        line(lines, StatusCode.MATCHED).isPresent()
            || (unmatched.isEmpty() && reason != null && AFTER_A_MATCH.contains(reason.code()));
    boolean matched = matches || order.matchedAt() != null;
    List<StatusLine> relayed = new ArrayList<>();
    all(lines, StatusCode.ACCEPTED).stream()
        .filter(line -> order.lastStatus().isEmpty() || line.reason() != null)
        .forEach(relayed::add);
    boolean stale =
        matched && (unmatched.isPresent() || (order.matchedAt() != null && settlement.isEmpty()));
    if (!stale && (matches || unmatched.isPresent() || settlement.isPresent())) {
      relayed.addAll(
          matched || unmatched.isEmpty()
              ? List.of(StatusLine.of(matched ? StatusCode.MATCHED : StatusCode.UNMATCHED))
              : all(lines, StatusCode.UNMATCHED));
      settlement.ifPresent(first -> relayed.addAll(all(lines, first.code())));
    }
    String codes = relayed.stream().map(CustodianStatuses::brief).collect(Collectors.joining(" "));
    if (relayed.isEmpty() || order.lastStatus().endsWith(codes)) {
      return;
    }
    if (relayed.stream().allMatch(line -> line.code() == StatusCode.ACCEPTED)
        && !order.lastStatus().isEmpty()) {
      instructions.put(instruction, relayed);
      return;
    }
    orders.put(order.reported(codes, !matched && unmatched.isPresent()));
    instructions.put(
        withState(
            instruction,
            matched,
            matched ? reason : unmatched.map(StatusLine::reason).orElse(reason)),
        relayed);
    if (reason != null) {
      orders.logFailing(instruction.folio(), EuroclearCalendar.dayOf(at), reason.code());
      if ((reason.is(Code.LINK) || reason.is(Code.INBC)) && links.binds(instruction.folio())) {
        orders.log(instruction.folio(), EuroclearCalendar.dayOf(at), OrderEvent.Kind.OWN_LINK);
      }
    }
    if (matched) {
      flow.matched(instruction.folio(), matchedAt);
    }
  }

  /**
   * ISO 20022 has room for one processing status, so each goes in its own message, with all its
   * reasons.
   */
  private void relayOthers(Instruction instruction, List<StatusLine> lines) {
    lines.stream()
        .filter(line -> RELAYED_ONLY.contains(line.code()))
        .collect(
            Collectors.groupingBy(
                StatusLine::asProprietary, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(status -> instructions.put(instructions.get(instruction.folio()), status));
  }

  /** An instruction keeps one reason, so any others go into its text. */
  private static StatusLine withAllReasons(List<StatusLine> status) {
    StatusLine first = status.get(0);
    Reason reason = first.reason();
    if (reason == null) {
      return first;
    }
    Stream<String> others =
        status.stream()
            .skip(1)
            .map(StatusLine::reason)
            .filter(Objects::nonNull)
            .map(other -> (other.code() + " " + other.text()).strip());
    String text =
        Stream.concat(Stream.of(reason.text()), others)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return new StatusLine(first.code(), new Reason(reason.code(), text));
  }

  /** A reason in words has no code to tell it from another. */
  private static String brief(StatusLine line) {
    Reason reason = line.reason();
    return line.code().code()
        + (reason == null ? "" : "/" + (reason.is(Code.NARR) ? reason.text() : reason.code()));
  }

  private Instruction withState(Instruction instruction, boolean matched, @Nullable Reason reason) {
    if (!matched) {
      return instruction.with(InstructionState.open(Status.PENDING_MATCH, reason));
    }
    // One that has begun to settle early does not go back to waiting for its date.
    return !instruction.awaitsSettlement()
            && instruction.terms().settlementDate().isAfter(day.date())
        ? instruction.with(InstructionState.open(Status.MATCHED, reason))
        : instruction.pending(reason);
  }

  private static List<StatusLine> all(List<StatusLine> lines, StatusCode code) {
    return lines.stream().filter(line -> line.code() == code).toList();
  }

  private static Optional<StatusLine> line(List<StatusLine> lines, StatusCode... codes) {
    return lines.stream().filter(line -> List.of(codes).contains(line.code())).findFirst();
  }
}
