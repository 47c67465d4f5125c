package boveda.messages.mx.out;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.mx.binding.ElementBuilder;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.model.Code;
import boveda.settlement.model.Reason;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a status and its reasons in whatever terms the schema allows at that place. */
public final class StatusElements {
  private static final int MAX_TEXT_LENGTH = 210;

  private StatusElements() {}

  /**
   * Fills a choice of statuses.
   *
   * @param qualifier the kind of status that the choice is for; any other becomes proprietary
   */
  static void write(ElementBuilder choice, String qualifier, StatusLine line) {
    List<Reason> reasons = line.reason() == null ? List.of() : List.of(line.reason());
    if (line.code().qualifier().equals(qualifier)
        && line.code() != StatusCode.PROPRIETARY
        && choice.hasElement(element(line.code()))) {
      write(choice, line.code(), reasons);
    } else {
      proprietary(choice, line.asProprietary(), reasons);
    }
  }

  private static void proprietary(
      ElementBuilder choice, StatusLine.Original original, List<Reason> reasons) {
    ElementBuilder status = choice.at("Prtry");
    status
        .at("PrtrySts")
        .put("Id", original.code())
        .put("Issr", original.scheme())
        .put("SchmeNm", original.qualifier());
    reasons.forEach(
        reason -> status.text("PrtryRsn/AddtlRsnInf", withCode(reason), MAX_TEXT_LENGTH));
  }

  static void write(ElementBuilder choice, StatusCode code, List<Reason> reasons) {
    ElementBuilder status = choice.at(element(code));
    if (!status.hasElement("NoSpcfdRsn")) {
      reasons.forEach(reason -> status.text("AddtlRsnInf", withCode(reason), MAX_TEXT_LENGTH));
    } else if (reasons.isEmpty()) {
      status.put("NoSpcfdRsn", "NORE");
    } else {
      reasons.forEach(reason -> reason(status.at("Rsn"), reason));
    }
  }

  /** Fills a choice of statuses from the parts of a FIN field 25D. */
  public static void translate(
      ElementBuilder choice,
      String qualifier,
      @Nullable String scheme,
      String code,
      List<Reason> reasons) {
    // Sources differ on the code of a pending modification, so both are read.
    String usual = code.equals("MODP") ? StatusCode.MODIFICATION_PENDING.code() : code;
    Optional<StatusCode> known =
        standard(qualifier)
            .filter(
                one ->
                    scheme == null && one.code().equals(usual) && choice.hasElement(element(one)))
            .findFirst();
    if (known.isPresent()) {
      write(choice, known.get(), reasons);
    } else {
      proprietary(
          choice,
          new StatusLine.Original(qualifier, requireNonNullElse(scheme, "SWIFT"), code),
          reasons);
    }
  }

  /** The status that an element such as {@code Umtchd} stands for under a qualifier of 25D. */
  public static Optional<StatusCode> codeOf(String qualifier, String element) {
    return standard(qualifier).filter(code -> element(code).equals(element)).findFirst();
  }

  /** An inferred matching status has the codes of any other. */
  private static Stream<StatusCode> standard(String qualifier) {
    return Stream.of(StatusCode.values())
        .filter(
            code ->
                code != StatusCode.PROPRIETARY
                    && code.qualifier().equals(qualifier.equals("INMH") ? "MTCH" : qualifier));
  }

  private static void reason(ElementBuilder element, Reason reason) {
    ElementBuilder code = element.at("Cd");
    boolean listed = code.allows("Cd", reason.code());
    code.put("Cd", listed ? reason.code() : "OTHR");
    element.text("AddtlRsnInf", listed ? reason.text() : withCode(reason), MAX_TEXT_LENGTH);
  }

  /** The text of a reason whose code has no place of its own. */
  private static String withCode(Reason reason) {
    if (reason.is(Code.NARR) || reason.code().isBlank()) {
      return reason.text();
    }
    return reason.text().isBlank() ? reason.code() : reason.code() + ": " + reason.text();
  }

  private static String element(StatusCode code) {
    return switch (code) {
      case ACCEPTED, CANCELLATION_ACCEPTED, MODIFICATION_ACCEPTED -> "AckdAccptd";
      case REJECTED, CANCELLATION_REJECTED, MODIFICATION_REJECTED -> "Rjctd";
      case CANCELLED, CANCELLATION_DONE -> "Canc";
      case MATCHED -> "Mtchd";
      case UNMATCHED -> "Umtchd";
      case PENDING, MODIFICATION_PENDING -> "Pdg";
      case FAILING -> "Flng";
      case CANCELLATION_PENDING, AWAITING_CANCELLATION -> "PdgCxl";
      case CANCELLATION_DENIED, MODIFICATION_DENIED -> "Dnd";
      case MODIFICATION_DONE -> "Cmpltd";
      case CANCELLATION_REQUESTED -> "CxlReqd";
      case MODIFICATION_REQUESTED -> "ModReqd";
      case PROCESSING_PENDING -> "PdgPrcg";
      case IN_REPAIR -> "Rpr";
      case PROPRIETARY -> "Prtry";
    };
  }
}
