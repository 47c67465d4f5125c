package boveda.adapters.portal.review;

import boveda.adapters.portal.capture.Answer;
import boveda.adapters.portal.capture.CommandFacts;
import boveda.adapters.portal.capture.FormField;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.MessageBatch;
import boveda.adapters.portal.capture.Replacements;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.Security;
import boveda.settlement.model.Ticker;
import boveda.settlement.model.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request in words and figures, for the person who is about to send or approve it.
 *
 * @param sentence the key of a text that sums it up; empty if there is none
 * @param words what fills that text's gaps
 * @param messages each message, if the request is a list of them
 * @param mentions what its values name
 * @param replaced the instruction that it takes the place of
 */
public record Review(
    String sentence,
    Map<String, String> words,
    @Nullable Pricing pricing,
    List<ReviewLine> lines,
    List<MessageLine> messages,
    @Nullable Instruction replaced,
    List<Mention> mentions) {

  /**
   * @param batch null if the request sends no message
   * @param answers what its messages got or would get; empty if that is not known
   */
  public static Review of(
      Lookups lookups,
      List<FormField> fields,
      Map<String, String> values,
      @Nullable MessageBatch batch,
      List<Answer> answers) {
    Optional<Instruction> replaced =
        Optional.ofNullable(batch)
            .map(MessageBatch::replaces)
            .flatMap(lookups.reader()::instruction);
    List<ReviewLine> lines =
        ReviewLine.of(
            lookups, fields, values, replaced.map(Replacements::correcting).orElse(Map.of()));
    List<Mention> mentions = Mention.in(lookups.reader(), lines);
    if (batch == null || batch.isList()) {
      return new Review(
          "",
          Map.of(),
          null,
          lines,
          batch == null ? List.of() : MessageLine.of(lookups, batch, answers),
          null,
          mentions);
    }
    CommandFacts facts = CommandFacts.of(lookups, batch);
    Map<String, String> words =
        new HashMap<>(Map.of("amount", Figures.of(facts.amount()), "party", facts.destination()));
    Terms terms = facts.terms();
    if (terms == null) {
      return new Review(
          facts.action().equals("pay") ? "pay" : "", words, null, lines, List.of(), null, mentions);
    }
    words.put("titles", facts.titles(lookups).map(Figures::of).orElse(""));
    words.put("security", securityOf(lookups, terms));
    words.put("date", terms.settlementDate().toString());
    Pricing pricing =
        batch.command() instanceof Instruct ? Pricing.of(lookups, facts).orElse(null) : null;
    return new Review(
        Words.of(terms.movement()) + "-" + Words.of(terms.payment()),
        words,
        pricing,
        Stream.concat(
                lines.stream(),
                lookups.amountAtMaturity(terms).stream()
                    .map(
                        amount ->
                            new ReviewLine(
                                "amountAtMaturity", Figures.of(amount), false, "", null)))
            .toList(),
        List.of(),
        replaced.orElse(null),
        mentions);
  }

  static String securityOf(Lookups lookups, Terms terms) {
    return lookups
        .security(terms.security())
        .map(Review::nameOf)
        .orElse(terms.security().toString());
  }

  static String nameOf(Security security) {
    Ticker ticker = security.ticker();
    return ticker.tv() + " " + ticker.emisora() + " " + ticker.serie();
  }
}
