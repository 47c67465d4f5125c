package boveda.messages.convert;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import boveda.messages.mt.syntax.Field;
import boveda.messages.mt.syntax.FinText;
import boveda.messages.mt.syntax.Part;
import boveda.messages.mt.syntax.Sequence;
import boveda.messages.mt.syntax.SettlementType;
import boveda.messages.mx.binding.CarriedElements;
import boveda.messages.mx.binding.ElementBuilder;
import boveda.settlement.instruction.MatchingFields;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes one FIN field's value as its element. A field that is carried is marked as used. */
final class FinValuesToIso {
  private static final Pattern TICKER = Pattern.compile("/MX/([^/]+/[^/]+/[^/]+(?:/[^/]+)?)");

  private final ElementBuilder body;
  private final Movement movement;

  FinValuesToIso(ElementBuilder body, Movement movement) {
    this.body = body;
    this.movement = movement;
  }

  /** Whether the field is in an option, and has a value, that the element can hold. */
  boolean fits(FieldPair pair, Field field) {
    return field.isValid()
        && switch (pair.form()) {
          case DATE -> field.has(Part.DATE) && !field.tag().equals("98E");
          case QUANTITY ->
              field.tag().equals("36B") && List.of("UNIT", "FAMT").contains(field.code());
          case CODE ->
              field.has(Part.SCHEME)
                  ? pair.element().endsWith("/Cd")
                  : allows(pair, requireNonNull(field.code()));
          case UTI -> field.tag().equals(pair.tag()) && MatchingFields.isUti(text(field));
          default -> field.tag().equals(pair.tag());
        };
  }

  void write(FieldPair pair, Field field) {
    String path = pair.element();
    field.use();
    switch (pair.form()) {
      case REFERENCE -> body.put(path, field.part(Part.REFERENCE));
      case NARRATIVE -> body.put(path, FinText.unwrapped(text(field)));
      case DATE ->
          body.put(
              path + (field.has(Part.TIME) ? "/DtTm" : "/Dt"),
              field.has(Part.TIME) ? dateTime(field) : field.date());
      case SECURITY -> security(body.at(path), field);
      case QUANTITY ->
          body.put(path + ("UNIT".equals(field.code()) ? "/Unit" : "/FaceAmt"), field.number());
      case AMOUNT -> {
        BigDecimal amount = requireNonNull(field.number());
        body.at(path)
            .amount("Amt", requireNonNull(field.currency()), amount.abs())
            .put(
                "CdtDbtInd",
                (movement == Movement.DELIVER) == (amount.signum() >= 0) ? "CRDT" : "DBIT");
      }
      case CODE -> {
        if (field.has(Part.SCHEME)) {
          body.at(parentOf(path) + "/Prtry")
              .put("Id", field.part(Part.CODE))
              .put("Issr", field.part(Part.SCHEME));
        } else {
          body.put(path, field.code());
        }
      }
      default -> body.put(path, text(field));
    }
  }

  /**
   * Each side that has a party is put under the place of settlement, and else the other side is.
   */
  void parties(String parent, List<Sequence> parties) {
    Field place =
        parties.stream()
            .map(party -> party.find("95P", "PSET"))
            .filter(field -> field != null && field.isValid())
            .findFirst()
            .orElse(null);
    for (Movement side : Movement.values()) {
      SettlementType seenFromTheOther = new SettlementType(side.opposite(), Payment.FREE);
      Optional<Sequence> agent = named(parties, seenFromTheOther.agent());
      List<Sequence> behind =
          seenFromTheOther.theirParties().stream()
              .flatMap(qualifier -> named(parties, qualifier).stream())
              .toList();
      if (agent.isEmpty() && behind.isEmpty() && (side == movement || place == null)) {
        continue;
      }
      ElementBuilder element =
          body.at(
              (parent.isEmpty() ? "" : parent + "/")
                  + (side == Movement.DELIVER ? "DlvrgSttlmPties" : "RcvgSttlmPties"));
      element.put("Dpstry/Id/AnyBIC", place == null ? null : place.use().bic());
      if (agent.isPresent()) {
        party(element.at("Pty1"), agent.get());
      } else if (!behind.isEmpty()) {
        element.put("Pty1/Id/NmAndAdr/Nm", CarriedElements.NO_AGENT);
      }
      for (int i = 0; i < behind.size(); i++) {
        party(element.at("Pty" + (i + 2)), behind.get(i));
      }
    }
  }

  /** A time without an offset is Mexico City's. */
  static LocalDateTime dateTime(Field field) {
    return requireNonNull(field.date())
        .atTime(
            LocalTime.parse(
                requireNonNull(field.part(Part.TIME)).replaceFirst("(..)(..)(..)", "$1:$2:$3")));
  }

  private static Optional<Sequence> named(List<Sequence> parties, String qualifier) {
    return parties.stream()
        .filter(
            party ->
                identifier(party).filter(field -> field.qualifier().equals(qualifier)).isPresent())
        .findFirst();
  }

  private static Optional<Field> identifier(Sequence party) {
    return party.fields().stream()
        .filter(field -> field.isValid() && field.tag().matches("95[PQR]"))
        .findFirst();
  }

  private static void party(ElementBuilder element, Sequence party) {
    Field id = identifier(party).orElseThrow().use();
    switch (id.tag()) {
      case "95P" -> element.put("Id/AnyBIC", id.bic());
      case "95R" -> element.at("Id/PrtryId").put("Id", text(id)).put("Issr", id.part(Part.SCHEME));
      default -> element.put("Id/NmAndAdr/Nm", FinText.unwrapped(text(id)));
    }
    Field account = party.find("97A", "SAFE");
    if (account != null && account.isValid()) {
      element.put("SfkpgAcct/Id", text(account.use()));
    }
  }

  private static void security(ElementBuilder id, Field field) {
    id.put("ISIN", field.part(Part.ISIN));
    List<String> lines = requireNonNullElse(field.part(Part.TEXT), "").lines().toList();
    Matcher ticker = TICKER.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (ticker.matches()) {
      id.at("OthrId").put("Id", ticker.group(1)).put("Tp/Prtry", "MX");
      lines = lines.subList(1, lines.size());
    }
    id.text("Desc", FinText.unwrapped(String.join("\n", lines)), 140);
  }

  /** It asks an empty message, as asking this one would add the element. */
  private boolean allows(FieldPair pair, String code) {
    String path = pair.element();
    return ElementBuilder.of(body.definition())
        .at(parentOf(path))
        .allows(path.substring(path.lastIndexOf('/') + 1), code);
  }

  private static String parentOf(String path) {
    return path.substring(0, path.lastIndexOf('/'));
  }

  private static String text(Field field) {
    return requireNonNull(field.part(Part.TEXT));
  }
}
