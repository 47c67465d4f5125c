package boveda.adapters.portal.review;

import boveda.adapters.portal.capture.Answer;
import boveda.adapters.portal.capture.CommandFacts;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.MessageBatch;
import boveda.messages.reading.Reading;
import boveda.settlement.cash.Pay;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.PreadviceLink;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds messages that would book the same thing a second time. The engine knows a repeat by its
 * reference, so it takes the same terms under another reference for another trade.
 */
public final class Repeats {
  /** How many of the member's latest instructions for the same dates are compared. */
  private static final int COMPARED = 20_000;

  /**
   * What a message repeats.
   *
   * @param line an earlier line of its file; 0 if it repeats a booked instruction
   * @param reference that line's or instruction's
   * @param follows whether it only has, or acts on, the reference of that line, which is a repeat
   */
  public record Repeat(int line, String reference, boolean follows) {}

  private record Trade(
      Movement movement,
      String account,
      String security,
      BigDecimal titles,
      @Nullable Money amount,
      @Nullable LocalDate tradeDate,
      LocalDate settlementDate,
      String counterparty) {}

  private record Transfer(LocalDate date, Money amount, String destination) {}

  private Repeats() {}

  /**
   * The repeats by their place in the batch, from 1.
   *
   * @param answers from a trial, if there was one; what would not be booked repeats nothing, unless
   *     it comes after a repeat, without which it might be
   */
  public static Map<Integer, Repeat> in(Lookups lookups, MessageBatch batch, List<Answer> answers) {
    Map<Object, Repeat> seen = booked(lookups, batch);
    Map<Integer, Repeat> repeats = new TreeMap<>();
    Map<String, Repeat> leftOut = new HashMap<>();
    Set<String> kept = new HashSet<>();
    for (int i = 0; i < batch.readings().size(); i++) {
      Reading reading = batch.readings().get(i);
      String reference = reading.submission().command().reference();
      Optional<Repeat> followed =
          referencesOf(reading).map(leftOut::get).filter(Objects::nonNull).findFirst();
      if (followed.isPresent()) {
        repeats.put(i + 1, followed.get());
        continue;
      }
      boolean books =
          answers.isEmpty()
              || !repeats.isEmpty()
              || answers.get(i).state() == FormResult.State.ACCEPTED
              || answers.get(i).state() == FormResult.State.WAITING;
      if (reading.ok() && reference != null && books) {
        Repeat earlier =
            seen.putIfAbsent(
                contentOf(lookups, reading), new Repeat(reading.line(), reference, false));
        if (earlier != null
            && !earlier.reference().equals(reference)
            && lookups.request(reference).filter(used -> used.refusal() == null).isEmpty()) {
          repeats.put(i + 1, earlier);
          if (!kept.contains(reference)) {
            leftOut.put(reference, new Repeat(reading.line(), reference, true));
          }
        } else {
          kept.add(reference);
        }
      }
    }
    return repeats;
  }

  /** Its own reference, and those of the instructions that it acts on. */
  private static Stream<String> referencesOf(Reading reading) {
    Command command = reading.submission().command();
    return Stream.concat(
        Stream.concat(Stream.ofNullable(command.reference()), Stream.ofNullable(command.target())),
        command instanceof Instruct instruct
            ? instruct.preadvices().stream().map(PreadviceLink::reference)
            : Stream.empty());
  }

  private static Map<Object, Repeat> booked(Lookups lookups, MessageBatch batch) {
    List<LocalDate> dates =
        batch.readings().stream()
            .map(reading -> reading.submission().command())
            .filter(Instruct.class::isInstance)
            .map(command -> ((Instruct) command).terms().settlementDate())
            .sorted()
            .toList();
    Map<Object, Repeat> booked = new HashMap<>();
    if (!dates.isEmpty()) {
      lookups
          .instructions(
              "open IN (0, 1) AND status NOT IN ('cancelled', 'rejected') AND settlement_date BETWEEN ? AND ? ORDER BY folio DESC LIMIT "
                  + COMPARED,
              dates.get(0).toString(),
              dates.get(dates.size() - 1).toString())
          .stream()
          .filter(instruction -> !instruction.folio().equals(batch.replaces()))
          .forEach(
              instruction ->
                  booked.put(
                      tradeOf(lookups, instruction.terms()),
                      new Repeat(0, instruction.terms().reference(), false)));
    }
    return booked;
  }

  private static Object contentOf(Lookups lookups, Reading reading) {
    Command command = reading.submission().command();
    if (command instanceof Instruct instruct && instruct.preadvices().isEmpty()) {
      return tradeOf(lookups, instruct.terms());
    }
    return command instanceof Pay pay
        ? new Transfer(pay.valueDate(), pay.amount(), CommandFacts.of(lookups, pay).destination())
        : reading.submission().header().fingerprint();
  }

  private static Trade tradeOf(Lookups lookups, Terms terms) {
    CommandFacts facts = CommandFacts.of(lookups, "", terms);
    return new Trade(
        terms.movement(),
        terms.account(),
        Review.securityOf(lookups, terms),
        facts.titles(lookups).orElseThrow().stripTrailingZeros(),
        terms.amount(),
        terms.tradeDate(),
        terms.settlementDate(),
        facts.destination());
  }
}
