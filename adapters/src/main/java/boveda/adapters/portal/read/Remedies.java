package boveda.adapters.portal.read;

import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.settlement.custody.CustodianConfirmation;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Works out the commands that can finish an exception. The engine names them in its sentence, so
 * they are taken from there, with the values that the sentence and the message give.
 */
final class Remedies {
  private static final String RESOLVE = "resolve-exception";
  private static final String RETRY = "retry-input";
  private static final String SETTLE = "book-settlement";
  private static final String CORRECT = "book-correction";
  private static final Pattern COMMAND = Pattern.compile("\\b[a-z]+(?:-[a-z]+)+\\b");

  /** How the engine's sentences name the value of each field. */
  private static final Map<String, Pattern> NAMED =
      Map.of(
          "item", Pattern.compile("^'([^']+)' is set aside"),
          "event", Pattern.compile("\\bevent (\\S+) \\("),
          "confirmation", Pattern.compile("\\bthe confirmation (\\S+) (?:is held|repeats)"),
          "credit", Pattern.compile("^credit (\\S+) of"),
          "deposit", Pattern.compile("\\bdeposit ([0-9]{10})\\b"),
          "folio", Pattern.compile("\\b(?:order|folio|delivery) ([0-9]{10})\\b"),
          "member", Pattern.compile("\\bmember ([0-9]{5})\\b"),
          "account", Pattern.compile("\\baccounts? ([0-9]{9})\\b"),
          "isin", Pattern.compile("\\b([A-Z]{2}[A-Z0-9]{9}[0-9])\\b"),
          "amount", Pattern.compile("; allocate ([A-Z]{3} [0-9.]+) with"));

  private final PartyReader reader;
  private final Facts exception;
  private final @Nullable Facts message;

  Remedies(PartyReader reader, Facts exception, @Nullable Facts message) {
    this.reader = reader;
    this.exception = exception;
    this.message = message;
  }

  /** Some may name no form, as any hyphenated word of the sentence is tried. Resolving is last. */
  List<Remedy> offer(
      @Nullable CustodianConfirmation confirmation,
      List<ListPage.Item> orders,
      List<ListPage.Item> candidates) {
    List<Remedy> remedies = new ArrayList<>();
    Map<String, String> named = namedValues();
    for (String command : commands()) {
      if (confirmation != null && command.equals(SETTLE)) {
        // Booking a reversal as a settlement would move it the wrong way.
        (orders.isEmpty() ? candidates : orders)
            .stream()
                .filter(order -> !confirmation.reversal())
                .forEach(order -> remedies.add(settlement(confirmation, order)));
      } else if (confirmation != null && command.equals(CORRECT)) {
        remedies.addAll(corrections(confirmation, orders.stream().findFirst()));
      } else {
        Map<String, String> values = new HashMap<>(named);
        if (command.equals(CORRECT)) {
          // It is of titles or of cash, and which way is for the operator to say.
          values.remove("amount");
          values.remove(values.containsKey("isin") ? "member" : "account");
          values.put("reason", reason());
        }
        remedies.add(new Remedy(command, values));
      }
    }
    return remedies;
  }

  private Set<String> commands() {
    Set<String> commands = new LinkedHashSet<>();
    COMMAND
        .matcher(exception.get("detail"))
        .results()
        .map(MatchResult::group)
        .forEach(commands::add);
    if (commands.contains("retry-work")) {
      commands.add("cancel-work");
    }
    if (message != null && message.get("outcome").equals("parked")) {
      commands.add(RETRY);
    }
    commands.remove(RESOLVE);
    commands.add(RESOLVE);
    return commands;
  }

  private Map<String, String> namedValues() {
    Map<String, String> values = new HashMap<>();
    NAMED.forEach(
        (field, pattern) -> {
          Matcher found = pattern.matcher(exception.get("detail"));
          if (found.find()) {
            values.put(field, found.group(1));
          }
        });
    values.put("exception", exception.get("exception"));
    values.put("input", exception.get("input"));
    return values;
  }

  private Remedy settlement(CustodianConfirmation confirmation, ListPage.Item order) {
    return new Remedy(
        SETTLE,
        Map.of(
            "folio", order.get("folio"),
            "titles", titles(confirmation).map(BigInteger::toString).orElse(""),
            "amount",
                Optional.ofNullable(confirmation.settled().amount())
                    .map(Remedies::typed)
                    .orElse(""),
            "settledOn", confirmation.settledOn().toString()));
  }

  /** Whose they are is left empty unless an order says so: nothing is booked on a guess. */
  private List<Remedy> corrections(
      CustodianConfirmation confirmation, Optional<ListPage.Item> order) {
    boolean titlesCame = (confirmation.movement() == Movement.RECEIVE) != confirmation.reversal();
    String date = confirmation.settledOn().toString();
    List<Remedy> corrections = new ArrayList<>();
    corrections.add(
        new Remedy(
            CORRECT,
            Map.of(
                "account", order.map(one -> one.get("account")).orElse(""),
                "isin", confirmation.isin().value(),
                "titles",
                    titles(confirmation)
                        .map(all -> (titlesCame ? all : all.negate()).toString())
                        .orElse(""),
                "date", date,
                "reason", reason())));
    Money cash = confirmation.settled().amount();
    if (cash != null) {
      corrections.add(
          new Remedy(
              CORRECT,
              Map.of(
                  "member", order.map(one -> one.get("member")).orElse(""),
                  "amount", typed(titlesCame ? cash.withMinor(-cash.minor()) : cash),
                  "date", date,
                  "reason", reason())));
    }
    return corrections;
  }

  private Optional<BigInteger> titles(CustodianConfirmation confirmation) {
    return reader
        .security(confirmation.isin())
        .flatMap(security -> security.titles(confirmation.settled().quantity()));
  }

  private String reason() {
    return ("#"
            + exception.get("exception")
            + " "
            + (message == null ? "" : message.get("reference")))
        .strip();
  }

  private static String typed(Money money) {
    return money.currency() + " " + Cells.text(money);
  }
}
