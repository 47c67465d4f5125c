package boveda.routes.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.corporate.election.Election;
import boveda.settlement.corporate.event.Distribution;
import boveda.settlement.corporate.event.Event;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Tabular;
import boveda.settlement.foreign.Charge;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Posting;
import boveda.settlement.records.Row;
import boveda.settlement.repo.contract.Repo;
import boveda.settlement.repo.margin.Valuation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts the work that was really done, so that a run of nothing but refusals cannot pass. */
final class Coverage {
  private static final List<String> MILESTONES =
      List.of(
          "MARKET AGAINST SETTLED",
          "MARKET AGAINST PARTIALLY_SETTLED",
          "MARKET AGAINST CANCELLED",
          "MARKET FREE SETTLED",
          "MARKET FREE PARTIALLY_SETTLED",
          "link FINISHED",
          "link UNLINKED",
          "pool FINISHED",
          "DEPOSIT FREE PENDING_ISSUE",
          "DEPOSIT FREE SETTLED",
          "WITHDRAWAL FREE SETTLED",
          "OWN_TRANSFER FREE SETTLED",
          "CROSS_BORDER AGAINST SETTLED",
          "CROSS_BORDER AGAINST PARTIALLY_SETTLED",
          "CROSS_BORDER AGAINST CANCELLED",
          "CROSS_BORDER FREE SETTLED",
          "domestic PAID",
          "domestic DEFAULTED",
          "foreign PAID",
          "foreign ADJUSTED",
          "told Allegement",
          "told AllegementWithdrawal",
          "told TrustCover",
          "automatic rsp",
          "overdue rsp",
          "told RemittanceOrder",
          "told PositionReleased",
          "report penalty-statement",
          "report breaks",
          "report payment-certificate",
          "report undelivered-titles",
          "report repo-fees",
          "report trust-statement",
          "verdict DUPLICATE",
          "verdict WAITING",
          "restart",
          "lost batch");

  /** No actor sets out to bring these about. Each has its own tests. */
  private static final Set<String> NOT_SIMULATED =
      Set.of(
          "CustodianNews",
          "ReshareEvent",
          "SetOffRetained",
          "election PENDING_TITLES",
          "distribution AWAITING_RECORD_DATE");

  private final SortedMap<String, Integer> counts = new TreeMap<>();
  private final List<String> required =
      Stream.of(
              commands(),
              MILESTONES.stream(),
              Meetings.required(),
              each("posting", Cause.values()),
              each("distribution", Distribution.State.values()),
              each("booked", Distribution.Kind.values()),
              each("election", Election.State.values()),
              each("repo", Repo.State.values()),
              each("valuation", Valuation.State.values()),
              each("paid", Charge.Kind.values()))
          .flatMap(Function.identity())
          .filter(work -> !NOT_SIMULATED.contains(work))
          .toList();

  void observe(EngineCall call) {
    if (call.message() != null) {
      count("verdict " + call.outcome().verdict());
      call.accepted(Command.class).ifPresent(command -> count(command.getClass().getSimpleName()));
    }
    call.letters()
        .forEach(
            letter ->
                count(
                    letter.notice() instanceof Tabular table
                        ? "report " + table.report().name()
                        : "told " + letter.notice().getClass().getSimpleName()));
    for (Row<?> row : call.rows()) {
      if (row instanceof Posting posting) {
        count("posting " + posting.cause());
      } else if (row instanceof Instruction instruction) {
        count(
            instruction.route() + " " + instruction.terms().payment() + " " + instruction.status());
      } else if (row instanceof StoredLink link) {
        count((link.pool() == null ? "link " : "pool ") + link.state());
      } else if (row instanceof Distribution one) {
        count("distribution " + one.state());
        if (one.state() == Distribution.State.BOOKED) {
          count("booked " + one.kind());
        }
      } else if (row instanceof Event event) {
        count((event.isForeign() ? "foreign " : "domestic ") + event.stage());
      } else if (row instanceof Election election) {
        count("election " + election.state());
      } else if (row instanceof Repo repo) {
        count("repo " + repo.state());
      } else if (row instanceof Valuation valuation) {
        count("valuation " + valuation.state());
      } else if (row instanceof Charge charge && charge.paid() > 0) {
        count("paid " + charge.kind());
      }
    }
  }

  void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  List<String> missing() {
    return required.stream().filter(what -> !counts.containsKey(what)).toList();
  }

  String summary() {
    return Stream.of(
            "verdict ACCEPTED", "verdict DUPLICATE", "verdict REJECTED", "restart", "lost batch")
        .map(what -> what + " " + counts.get(what))
        .collect(Collectors.joining(", "));
  }

  private static Stream<String> each(String prefix, Enum<?>[] values) {
    return Stream.of(values).map(value -> prefix + " " + value);
  }

  /** Read from the sources, so that an added command fails the run until an actor sends it. */
  private static Stream<String> commands() {
    List<String> names = new ArrayList<>();
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("boveda.root"), "settlement/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        // The restore package's commands need restored books, and those on work need a fault.
        if (Files.readString(file).contains("implements Command")
            && !file.getParent().endsWith("restore")
            && !file.toString().endsWith("Work.java")) {
          names.add(file.getFileName().toString().replace(".java", ""));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(names).contains("Instruct");
    // Two stand for bad input, and the third needs a fault in timed work, which fails the run.
    return names.stream()
        .filter(name -> !List.of("Malformed", "Unreadable", "RetryWork").contains(name));
  }
}
