package boveda.messages.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The part of the table for one kind of request, from the resource of the same name. A row is a
 * treatment and a reason, with the fields of each syntax indented under it:
 *
 * <pre>
 * refused: split settlement is not supported
 *   fin SETDET/22F::STCO=SPST
 *   iso SttlmParams/SttlmTxCond/Cd=SPST
 * </pre>
 */
public final class FieldTable {
  public static final FieldTable INSTRUCTION = new FieldTable("instruction");
  public static final FieldTable CANCELLATION = new FieldTable("cancellation");
  public static final FieldTable MODIFICATION = new FieldTable("modification");
  public static final FieldTable ELECTION = new FieldTable("election");
  public static final FieldTable ELECTION_CANCELLATION = new FieldTable("election-cancellation");
  public static final FieldTable PAYMENT = new FieldTable("payment");
  public static final FieldTable SECURITIES_QUERY = new FieldTable("securities-query");
  public static final FieldTable CASH_QUERY = new FieldTable("cash-query");
  public static final FieldTable RESEND_QUERY = new FieldTable("resend-query");
  public static final FieldTable HEADER = new FieldTable("header");
  public static final FieldTable LAYOUT = new FieldTable("layout");

  private final String name;
  private final List<Rule> rules;
  private final Map<Syntax, FieldRules> roots = new EnumMap<>(Syntax.class);

  private FieldTable(String name) {
    this.name = name;
    rules = parse(resource(name + ".txt"));
    for (Syntax syntax : Syntax.values()) {
      roots.put(syntax, FieldRules.of(rules, syntax));
    }
  }

  public List<Rule> rules() {
    return rules;
  }

  public FieldRules in(Syntax syntax) {
    return requireNonNull(roots.get(syntax));
  }

  @Override
  public String toString() {
    return name;
  }

  private static List<Rule> parse(String text) {
    List<Rule> rules = new ArrayList<>();
    for (String line : text.lines().toList()) {
      if (line.startsWith(" ")) {
        List<String> words = List.of(line.strip().split(" ", -1));
        rules
            .get(rules.size() - 1)
            .patterns()
            .computeIfAbsent(Syntax.valueOf(constant(words.get(0))), unused -> new ArrayList<>())
            .addAll(words.subList(1, words.size()));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String[] halves = line.split(": ", 2);
        Treatment treatment = Treatment.valueOf(constant(halves[0]));
        rules.add(new Rule(treatment, halves[1], new EnumMap<>(Syntax.class)));
      }
    }
    return List.copyOf(rules);
  }

  private static String constant(String words) {
    return words.toUpperCase(Locale.ROOT).replace(' ', '_');
  }

  private static String resource(String file) {
    try (InputStream in = requireNonNull(FieldTable.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
