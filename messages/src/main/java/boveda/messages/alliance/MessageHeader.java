package boveda.messages.alliance;

import boveda.messages.mx.xml.Element;
import boveda.messages.reading.Problem;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a DataPDU's {@code Header/Message} says, and what is wrong with it. */
final class MessageHeader {
  /** What is read, and the groups that only describe the message's journey. */
  private static final Set<String> KNOWN =
      Set.of(
          "SenderReference",
          "MessageIdentifier",
          "Format",
          "SubFormat",
          "Sender",
          "Receiver",
          "InterfaceInfo",
          "NetworkInfo",
          "SecurityInfo");

  private static final int MOST_REMARKS = 20;
  private static final Pattern TERMINAL = Pattern.compile("([A-Z0-9]{8})[A-Z0-9]([A-Z0-9]{3})");
  private static final Pattern DISTINGUISHED_NAME =
      Pattern.compile("(?:^|,)\\s*+(?:OU=([A-Z0-9]{3})\\s*+,\\s*+)?O=([A-Z0-9]{8})\\s*+(?:,|$)");

  private final @Nullable Element message;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Problem> passedOver = new ArrayList<>();
  private final @Nullable Bic sender;
  private final @Nullable Bic receiver;

  /** A DataPDU may have no header, and then says nothing. */
  MessageHeader(@Nullable Element message) {
    this.message = message;
    sender = party("Sender");
    receiver = party("Receiver");
    readDuplicateFlag();
    Set<String> seen = new HashSet<>();
    for (Element child : message == null ? List.<Element>of() : message.children()) {
      if (!KNOWN.contains(child.name())) {
        remark(passedOver, child, "it is kept with the message, and not acted on");
      } else if (!seen.add(child.name())) {
        remark(problems, child, "a header has only one");
      }
    }
  }

  static Problem problem(Element element, String cause) {
    return element.place().problem(element.name(), element.value(), cause, Code.NARR);
  }

  String value(String path) {
    return DataPdu.valueAt(message, path);
  }

  @Nullable Element element(String path) {
    return DataPdu.at(message, path);
  }

  @Nullable Bic sender() {
    return sender;
  }

  @Nullable Bic receiver() {
    return receiver;
  }

  List<Problem> problems() {
    return problems;
  }

  List<Problem> passedOver() {
    return passedOver;
  }

  /**
   * The party that the envelope and the message agree on, under its branch if either gives one.
   *
   * @param role {@code Sender} or {@code Receiver}
   */
  @Nullable Bic agreed(String role, @Nullable Bic outer, @Nullable Bic inner) {
    Element element = element(role);
    if (outer == null || inner == null || element == null) {
      return outer == null ? inner : outer;
    }
    Bic both = combined(outer, inner);
    if (both == null) {
      problems.add(
          element
              .tagPlace()
              .problem(role, outer.value(), "the message inside names " + inner, Code.NARR));
    }
    return both == null ? outer : both;
  }

  private static @Nullable Bic combined(Bic one, Bic other) {
    if (!one.sameInstitution(other)) {
      return null;
    } else if (one.branch().equals("XXX")) {
      return other;
    }
    return other.branch().equals("XXX") || one.equals(other) ? one : null;
  }

  /** Every form in which the party is named must be the same institution. */
  private @Nullable Bic party(String role) {
    Element party = element(role);
    if (party == null) {
      return null;
    }
    List<Element> forms = new ArrayList<>();
    for (String path : List.of("BIC12", "FullName/X1", "DN")) {
      Element form = DataPdu.at(party, path);
      if (form != null) {
        forms.add(form);
      }
    }
    Bic named = null;
    for (Element form : forms.isEmpty() ? List.of(party) : forms) {
      Bic bic = bicOf(form);
      if (bic == null) {
        remark(problems, form, "expected a BIC12, an X1 that is a BIC, or a DN with o=BIC8");
      } else if (named != null && !named.sameInstitution(bic)) {
        remark(problems, form, "the " + role + " is also named as " + named);
      } else if (named == null) {
        named = bic;
      }
    }
    return named;
  }

  private static @Nullable Bic bicOf(Element form) {
    String text = form.value().toUpperCase(Locale.ROOT);
    Matcher terminal = TERMINAL.matcher(text);
    Matcher name = DISTINGUISHED_NAME.matcher(text);
    if (terminal.matches()) {
      text = terminal.group(1) + terminal.group(2);
    } else if (name.find()) {
      text = name.group(2) + (name.group(1) == null ? "" : name.group(1));
    }
    return Bic.isWellFormed(text) ? Bic.of(text) : null;
  }

  /** Like FIN's PDE, it needs no act of its own: every message is checked for being a repeat. */
  private void readDuplicateFlag() {
    Element flag = element("NetworkInfo/IsPossibleDuplicate");
    if (flag == null || Set.of("false", "0").contains(flag.value())) {
      return;
    }
    if (Set.of("true", "1").contains(flag.value())) {
      remark(passedOver, flag, "the message is booked only if it has not come before");
    } else {
      remark(problems, flag, "expected true or false");
    }
  }

  private static void remark(List<Problem> remarks, Element element, String cause) {
    if (remarks.size() < MOST_REMARKS) {
      remarks.add(problem(element, cause));
    }
  }
}
