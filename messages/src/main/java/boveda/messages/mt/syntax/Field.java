package boveda.messages.mt.syntax;

import boveda.messages.reading.Problem;
import boveda.settlement.model.Bic;
import boveda.settlement.model.CharacterSet;
import boveda.settlement.model.Code;
import boveda.settlement.model.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One field, checked against its format. Only the parts that passed can be read. */
public final class Field {
  private static final int QUALIFIER_END = 5;

  /** Replaces a forbidden character in a value. Stored fingerprints depend on it. */
  private static final char PLACEHOLDER = '~';

  private static final Pattern ONLY_IN_SET_Z = Pattern.compile("[=!\"%&*<>;{@#_]");

  private final String tag;
  private final String qualifier;
  private final String value;
  private final List<Line> lines;
  private final Map<Part, ParsedPart> parts = new EnumMap<>(Part.class);
  private final List<SyntaxFault> faults = new ArrayList<>(0);
  private boolean used;
  private boolean otherPartsIgnored;

  private record ParsedPart(int start, String text, boolean valid) {}

  /** The first line starts with the tag between colons. */
  Field(List<Line> lines) {
    String first = lines.get(0).text();
    this.tag = first.substring(1, first.indexOf(':', 1));
    this.lines = lines;
    this.value = joined(lines).substring(tag.length() + 2);
    FieldFormat format = FieldFormat.of(tag);
    boolean generic =
        (format == null || format.isGeneric())
            && value.startsWith(":")
            && value.length() >= QUALIFIER_END;
    this.qualifier = generic ? value.substring(1, QUALIFIER_END) : "";
    if (value.indexOf(PLACEHOLDER) >= 0) {
      reportForbiddenCharacter(format != null && format.takesSetZ());
    }
    if (format != null) {
      check(format);
    }
  }

  /** Such as {@code 98A}. */
  public String tag() {
    return tag;
  }

  /** Such as {@code SETT}; empty where the field has none. */
  public String qualifier() {
    return qualifier;
  }

  /** Such as {@code 98A::SETT}. */
  public String name() {
    return qualifier.isEmpty() ? tag : tag + "::" + qualifier;
  }

  /** Whether the tag starts like this, so {@code 98} stands for every option. */
  public boolean is(String tagStart, String otherQualifier) {
    return tag.startsWith(tagStart) && qualifier.equals(otherQualifier);
  }

  /** All that follows the tag, unchecked, with LF between lines. */
  public String value() {
    return value;
  }

  /** The same with any characters outside FIN's set, which free text may have. */
  public String valueAsSent() {
    return lines.stream()
        .map(Line::text)
        .collect(Collectors.joining("\n"))
        .substring(tag.length() + 2);
  }

  public int line() {
    return lines.get(0).number();
  }

  public boolean isValid() {
    return faults.isEmpty();
  }

  public boolean has(Part part) {
    return parts.containsKey(part);
  }

  /** The first part of this kind; null if it is absent or faulty. */
  public @Nullable String part(Part part) {
    ParsedPart parsed = parts.get(part);
    return parsed != null && parsed.valid() ? parsed.text() : null;
  }

  /** The part even if it is faulty: to be shown, never to be acted on. */
  public @Nullable String asWritten(Part part) {
    ParsedPart parsed = parts.get(part);
    return parsed == null ? null : parsed.text();
  }

  /** The standard's code; null where a data source scheme makes it proprietary. */
  public @Nullable String code() {
    return has(Part.SCHEME) ? null : part(Part.CODE);
  }

  public @Nullable LocalDate date() {
    String text = part(Part.DATE);
    return text == null ? null : FinText.date(text);
  }

  /** With its sign. */
  public @Nullable BigDecimal number() {
    String text = part(Part.NUMBER);
    if (text == null) {
      return null;
    }
    BigDecimal number = new BigDecimal(text.replace(',', '.'));
    return has(Part.SIGN) ? number.negate() : number;
  }

  public @Nullable Currency currency() {
    String text = part(Part.CURRENCY);
    return text == null ? null : Money.currency(text);
  }

  public @Nullable Bic bic() {
    String text = part(Part.BIC);
    return text == null ? null : Bic.of(text);
  }

  /** Marks the field as used by the command. The others are listed as passed over. */
  public Field use() {
    used = true;
    return this;
  }

  /** Marks one part as used. If that part is valid, faults in the other parts are passed over. */
  public void useOnly(Part part) {
    otherPartsIgnored = part(part) != null;
    used = true;
  }

  public boolean isUsed() {
    return used;
  }

  /** A problem at a part of the field. */
  public Problem problem(Part part, String cause) {
    return fault(part, cause).withCode(Code.NARR);
  }

  void excuseFaults() {
    otherPartsIgnored = true;
  }

  boolean faultsAffectCommand() {
    return used && !otherPartsIgnored;
  }

  List<SyntaxFault> faults() {
    return faults;
  }

  /** A fault at a part, or at the whole first line where the field has no such part. */
  SyntaxFault fault(Part part, String cause) {
    ParsedPart parsed = parts.get(part);
    return parsed == null
        ? fault(0, value.length(), part, cause)
        : fault(parsed.start(), parsed.text().length(), part, cause);
  }

  private SyntaxFault fault(int start, int length, Part part, String cause) {
    int from = start + tag.length() + 2;
    int index = 0;
    while (from > lines.get(index).text().length()) {
      from -= lines.get(index++).text().length() + 1;
    }
    Line line = lines.get(index);
    return SyntaxFault.at(
        line, from, Math.min(line.text().length(), from + length), name(), cause, part);
  }

  private static String joined(List<Line> lines) {
    return lines.size() == 1
        ? masked(lines.get(0))
        : lines.stream().map(Field::masked).collect(Collectors.joining("\n"));
  }

  /** The line with a placeholder for a leading hyphen and for each character outside FIN's set. */
  private static String masked(Line line) {
    char[] text = line.text().toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (!CharacterSet.contains(text[i]) || (i == 0 && text[i] == '-')) {
        text[i] = PLACEHOLDER;
      }
    }
    return new String(text);
  }

  private void reportForbiddenCharacter(boolean setZ) {
    for (Line line : lines) {
      String text = line.text();
      int outside =
          CharacterSet.firstOutside(setZ ? ONLY_IN_SET_Z.matcher(text).replaceAll(" ") : text);
      if (outside >= 0) {
        int c = text.codePointAt(outside);
        String cause =
            String.format(
                Locale.ROOT,
                "U+%04X is not in FIN's characters: letters without accents, digits, space and /-?:().,'+",
                c);
        faults.add(
            SyntaxFault.at(
                line, outside, outside + Character.charCount(c), name(), cause, Part.WHOLE));
        return;
      }
      if (text.startsWith("-")) {
        faults.add(
            SyntaxFault.at(line, 0, 1, name(), "a line cannot start with a hyphen", Part.WHOLE));
        return;
      }
    }
  }

  private void check(FieldFormat format) {
    Matcher matcher = format.pattern().matcher(value);
    if (value.isEmpty() || !matcher.matches()) {
      if (isValid()) {
        faults.add(mismatch(format, matcher));
      }
      return;
    }
    for (int i = 0; i < format.subfields().size(); i++) {
      Subfield subfield = format.subfields().get(i);
      String text = matcher.group(i + 1);
      if (text == null) {
        continue;
      }
      int start = matcher.start(i + 1);
      boolean permitted = text.indexOf(PLACEHOLDER) < 0;
      String cause =
          permitted
              ? subfield.check().fault(text, subfield.part() == Part.NUMBER ? currency() : null)
              : null;
      parts.putIfAbsent(subfield.part(), new ParsedPart(start, text, permitted && cause == null));
      if (cause != null) {
        faults.add(fault(start, text.length(), subfield.part(), cause));
      }
    }
  }

  private SyntaxFault mismatch(FieldFormat format, Matcher matcher) {
    int lastBreak = value.lastIndexOf('\n');
    if (lastBreak > 0 && matcher.region(0, lastBreak).matches()) {
      return fault(
          lastBreak + 1,
          value.length(),
          Part.WHOLE,
          "this line is not part of the field, and starts no other");
    }
    return fault(Part.WHOLE, "expected the form " + format.example(qualifier));
  }
}
