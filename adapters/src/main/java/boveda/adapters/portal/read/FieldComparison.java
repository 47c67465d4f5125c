package boveda.adapters.portal.read;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.SENTENCE;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;

import boveda.adapters.views.Column;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.matching.Difference;
import boveda.settlement.model.Money;
import boveda.settlement.model.Words;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One matching field of two instructions. The matching rules decide whether it differs. */
public record FieldComparison(
    String field, @JsonIgnore Column.Kind kind, String yours, String theirs, boolean differs) {

  static List<FieldComparison> of(Instruction yours, Instruction theirs, Money tolerance) {
    Set<String> differing =
        Difference.between(yours, theirs, tolerance.minor()).stream()
            .map(Difference::field)
            .collect(Collectors.toSet());
    Comparisons comparisons = new Comparisons(yours, theirs, differing, new ArrayList<>());
    comparisons.add("movement", WORD, "direction", side -> Words.of(side.terms().movement()));
    comparisons.add("payment", WORD, "payment", side -> Words.of(side.terms().payment()));
    comparisons.add("isin", CODE, "security", side -> side.isin().toString());
    comparisons.add(
        "titles", NUMBER, "quantity in titles", side -> Long.toString(side.progress().titles()));
    comparisons.add(
        "amount",
        AMOUNT,
        "amount",
        side ->
            Optional.ofNullable(side.terms().amount())
                .map(money -> money.amount().toPlainString())
                .orElse(""));
    comparisons.add(
        "tradeDate", TIME, "trade date", side -> Objects.toString(side.terms().tradeDate(), ""));
    comparisons.add(
        "settlementDate",
        TIME,
        "settlement date",
        side -> side.terms().settlementDate().toString());
    comparisons.add(
        "account",
        CODE,
        "your account",
        side -> (side.equals(yours) ? side.account() : side.contraAccount()).value());
    comparisons.add(
        "counterpartyAccount",
        CODE,
        "their account",
        side -> (side.equals(yours) ? side.contraAccount() : side.account()).value());
    comparisons.add(
        "type", WORD, "type", side -> side.terms().repo() == null ? "outright" : "repo");
    comparisons.add(
        "rate",
        SENTENCE,
        "repo rate",
        side -> Optional.ofNullable(side.terms().repo()).map(RepoTerms::rateInWords).orElse(""));
    comparisons.add(
        "maturity",
        TIME,
        "maturity",
        side ->
            Optional.ofNullable(side.terms().repo())
                .map(repo -> repo.maturity().toString())
                .orElse(""));
    comparisons.add(
        "cumEx",
        WORD,
        "cum or ex",
        side -> Objects.toString(side.terms().matching().cumExInWords(), ""));
    comparisons.add(
        "optOut",
        WORD,
        "opt-out of claims",
        side -> side.terms().matching().optOut() ? "opted-out" : "");
    comparisons.add(
        "commonReference",
        CODE,
        "common reference",
        side -> Objects.toString(side.terms().matching().commonReference(), ""));
    comparisons.add(
        "uti", CODE, "UTI", side -> Objects.toString(side.terms().matching().uti(), ""));
    return comparisons.found();
  }

  private record Comparisons(
      Instruction yours, Instruction theirs, Set<String> differing, List<FieldComparison> found) {
    void add(
        String field,
        Column.Kind kind,
        String differenceName,
        Function<Instruction, String> value) {
      FieldComparison pair =
          new FieldComparison(
              field,
              kind,
              value.apply(yours),
              value.apply(theirs),
              differing.contains(differenceName));
      if (!pair.yours().isEmpty() || !pair.theirs().isEmpty()) {
        found.add(pair);
      }
    }
  }
}
