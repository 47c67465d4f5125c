package boveda.adapters.portal.html;

import static java.util.Objects.requireNonNull;

import boveda.adapters.portal.capture.Draft;
import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormError;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.InstructionForms;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.MessageBatch;
import boveda.adapters.portal.capture.Replacements;
import boveda.adapters.portal.review.Repeats;
import boveda.adapters.portal.review.Review;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.model.Folio;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A form as its review page shows it.
 *
 * @param typed the values as the user typed them, which the page sends on
 * @param sameTerms the reference of a booked instruction with the same terms; empty if there is
 *     none
 * @param superseded an unmatched instruction that this one probably corrects, and would leave open
 * @param leftOut the instructions of a list that will not be changed, each with why
 */
public record ReviewView(
    Form form,
    Map<String, String> typed,
    Draft.Forecast forecast,
    Review review,
    String sameTerms,
    @Nullable Instruction superseded,
    Map<String, FormError> leftOut) {

  static ReviewView of(
      Lookups lookups,
      Form form,
      Map<String, String> typed,
      Map<String, String> plain,
      Draft.Forecast forecast) {
    MessageBatch batch = forecast.batch();
    String sameTerms = "";
    Instruction superseded = null;
    if (batch != null && batch.command() instanceof Instruct instruct) {
      sameTerms =
          Repeats.in(lookups, batch, List.of()).values().stream()
              .map(Repeats.Repeat::reference)
              .findFirst()
              .orElse("");
      if (batch.replaces() == null && form.has(Replacements.REPLACES)) {
        superseded = Replacements.supersededBy(lookups, instruct.terms()).orElse(null);
      }
    }
    return new ReviewView(
        form,
        typed,
        forecast,
        Review.of(lookups, form.fields(), plain, batch, List.of()),
        sameTerms,
        superseded,
        form.name().equals(InstructionForms.MANY)
            ? byInstruction(lookups, forecast.expected())
            : Map.of());
  }

  /** The errors of a request about many instructions, by their references where those are known. */
  static Map<String, FormError> byInstruction(Lookups lookups, FormResult result) {
    Map<String, FormError> errors = new LinkedHashMap<>();
    for (FormError error : result.faults()) {
      errors.put(
          Folio.parse(error.field())
              .flatMap(lookups.reader()::instruction)
              .map(found -> found.terms().reference())
              .orElse(error.field()),
          error);
    }
    return errors;
  }

  /**
   * The errors that do not stop a request for approval, since things may change before it is
   * decided.
   */
  public List<FormError> warnings() {
    return leftOut.isEmpty() ? forecast.expected().faults() : List.of();
  }

  /**
   * The values with which the page can be asked for again, to replace the superseded instruction.
   */
  public Map<String, String> superseding() {
    Map<String, String> values = new LinkedHashMap<>(typed);
    values.put(Replacements.REPLACES, requireNonNull(superseded).folio().toString());
    return values;
  }
}
