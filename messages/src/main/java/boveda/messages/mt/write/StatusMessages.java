package boveda.messages.mt.write;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.mt.syntax.FinText;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Refused;
import boveda.settlement.instruction.CumEx;
import boveda.settlement.instruction.RequestAdvice;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Reason;
import boveda.settlement.query.StatusAnswer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** MT548: the status of an instruction, a cancellation, a modification or a request. */
public final class StatusMessages {
  /** The most reasons that are sure to fit in one message. */
  private static final int MAX_REASONS = 25;

  private StatusMessages() {}

  public static FinBuilder advice(Letter letter, StatusAdvice advice) {
    return statuses(general(letter, "INST", advice.terms().reference(), null), advice);
  }

  /** As for a modification, RELA is the request and PREV the instruction. */
  public static FinBuilder answer(Letter letter, StatusAnswer answer) {
    FinBuilder fin = new FinBuilder("548").start("GENL").identification(letter, "INST");
    fin.start("LINK")
        .field("13A", "LINK", "549")
        .reference("RELA", requireNonNullElse(answer.request(), "NONREF"))
        .end()
        .link("PREV", answer.instruction());
    return answer.advice() != null
        ? statuses(fin, answer.advice())
        : StatusSequence.start(fin, StatusCode.REJECTED, answer.refused().reasons()).end().end();
  }

  /** The refusal of an MT549. */
  public static FinBuilder queryRefusal(Letter letter, Refused refused) {
    FinBuilder fin = general(letter, "INST", refused.reference(), null);
    List<Reason> reasons = refused.reasons().stream().limit(MAX_REASONS).toList();
    return StatusSequence.start(fin, "SPRC", StatusCode.REJECTED, reasons).end().end();
  }

  private static FinBuilder statuses(FinBuilder fin, StatusAdvice advice) {
    fin.link("MITI", advice.folio().toString());
    MatchingDetails.links(fin, advice.terms());

    advice.lines().stream()
        .collect(
            Collectors.groupingBy(
                StatusLine::asProprietary, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            status ->
                StatusSequence.start(
                        fin,
                        status.get(0),
                        status.stream()
                            .map(StatusLine::reason)
                            .filter(Objects::nonNull)
                            .limit(MAX_REASONS)
                            .toList())
                    .end());
    return transaction(fin.end(), advice.terms(), advice.released());
  }

  public static FinBuilder request(Letter letter, RequestAdvice advice) {
    FinBuilder fin =
        general(
                letter,
                function(advice.line().code()),
                advice.reference(),
                advice.terms().reference())
            .link("MITI", advice.folio().toString());
    MatchingDetails.links(fin, advice.terms());
    return transaction(StatusSequence.start(fin, advice.line()).end().end(), advice.terms(), null);
  }

  public static FinBuilder refusal(Letter letter, Refused refused, StatusCode status) {
    FinBuilder fin = general(letter, function(status), refused.reference(), refused.target());
    List<Reason> reasons = refused.reasons().stream().limit(MAX_REASONS).toList();
    return StatusSequence.start(fin, status, reasons).end().end();
  }

  private static String function(StatusCode status) {
    return status.qualifier().equals("CPRC") ? "CAST" : "INST";
  }

  /** RELA is mandatory, so a request without a reference uses its instruction's. */
  private static FinBuilder general(
      Letter letter, String function, @Nullable String reference, @Nullable String target) {
    return new FinBuilder("548")
        .start("GENL")
        .identification(letter, function)
        .link("RELA", requireNonNullElse(reference, requireNonNullElse(target, "NONREF")))
        .link("PREV", target);
  }

  /** The sequence is optional, and an instruction too large for FIN must still get its status. */
  private static FinBuilder transaction(FinBuilder fin, Terms terms, @Nullable Quantity released) {
    if (!FinValues.fits(terms.quantity().value())
        || (terms.amount() != null && !FinValues.fits(terms.amount().amount()))
        || !FinValues.fitsIdentifier(terms.account(), FinText.LINE_WIDTH)) {
      return fin;
    }
    fin.start("SETTRAN").security(terms.security()).quantity("SETT", terms.quantity());
    if (released != null) {
      fin.quantity("PREL", released);
    }
    fin.amount("SETT", terms.amount())
        .account(terms.account())
        .field("22F", "SETR", terms.transactionType())
        .direction(terms.movement(), terms.payment());
    CumEx cumEx = terms.matching().cumEx();
    return MatchingDetails.optOut(fin, terms)
        .date("SETT", terms.settlementDate())
        .date("TRAD", terms.tradeDate())
        .memberText("SPRO", cumEx == null ? null : cumEx.narrative())
        .end();
  }
}
