package boveda.messages.convert;

import static java.util.Objects.requireNonNull;

import boveda.messages.mt.syntax.FinText;
import boveda.messages.mt.syntax.SettlementType;
import boveda.messages.mt.write.FinBuilder;
import boveda.messages.mt.write.FinValues;
import boveda.messages.mt.write.LineWrapper;
import boveda.messages.mx.binding.CarriedElements;
import boveda.messages.mx.xml.Element;
import boveda.settlement.model.CharacterSet;
import boveda.settlement.model.FinLines;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import boveda.settlement.records.Clock;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes one element's value as its FIN field, and says what FIN makes it change. */
final class IsoValuesToFin {
  private final TakenElements elements;
  private final Movement movement;
  private final List<String> warnings;

  IsoValuesToFin(TakenElements elements, Movement movement, List<String> warnings) {
    this.elements = elements;
    this.movement = movement;
    this.warnings = warnings;
  }

  /** The elements of the pair that are in a form that FIN has. */
  static List<Element> find(Element body, FieldPair pair) {
    String path = pair.element();
    List<String> paths =
        switch (pair.form()) {
          case DATE -> List.of(path + "/Dt", path + "/DtTm");
          case QUANTITY ->
              List.of(
                  path + "/Unit",
                  path + "/FaceAmt",
                  path.replaceFirst("/Qty$", "/OrgnlAndCurFace") + "/FaceAmt");
          case CODE -> List.of(path, path.replaceFirst("/Cd$", "/Prtry"));
          // The instruction that a cancellation names can stand in any of three choices.
          case REFERENCE ->
              Stream.of("SctiesSttlmTxId/TxId", "SctiesFincgTxId/TxId", "OthrTxId/Id")
                  .map(choice -> path.replaceFirst("(SctiesSttlmTxId/TxId|OthrTxId/Id)$", choice))
                  .toList();
          default -> List.of(path);
        };
    return paths.stream()
        .distinct()
        .flatMap(one -> TakenElements.all(body, one).stream())
        .filter(element -> !element.name().equals("Prtry") || isScheme(element))
        .toList();
  }

  void write(FinBuilder fin, FieldPair pair, Element element) {
    String qualifier = pair.qualifier();
    switch (pair.form()) {
      case REFERENCE -> fin.reference(qualifier, reference(element));
      case ACCOUNT -> fin.account(line(element));
      case NARRATIVE -> fin.lines(pair.tag(), qualifier, lines(element, FinLines.TEXT_LINES));
      case DATE -> {
        if (element.name().equals("Dt")) {
          fin.date(qualifier, LocalDate.parse(elements.take(element), DateTimeFormatter.ISO_DATE));
        } else {
          fin.field("98C", qualifier, FinValues.dateTime(dateTime(elements.take(element))));
        }
      }
      case SECURITY -> security(fin, element);
      case QUANTITY ->
          fin.field(
              "36B",
              qualifier,
              (element.name().equals("Unit") ? "UNIT/" : "FAMT/") + number(element));
      case AMOUNT -> {
        Element amount = requireNonNull(element.child("Amt"));
        String usual = movement == Movement.DELIVER ? "CRDT" : "DBIT";
        boolean reversed =
            !elements.take(element, "CdtDbtInd").orElse(usual).equals(usual)
                && new BigDecimal(amount.value()).signum() != 0;
        Money money =
            Money.of(
                Money.currency(amount.attributes().getValue("Ccy")),
                new BigDecimal(elements.take(amount)));
        fin.field("19A", qualifier, (reversed ? "N" : "") + FinValues.money(money));
      }
      case CODE ->
          fin.field(
              pair.tag(),
              ":"
                  + qualifier
                  + "/"
                  + (element.name().equals("Prtry")
                      ? proprietary(element)
                      : "/" + elements.take(element)));
      default -> fin.field(pair.tag(), qualifier, line(element));
    }
  }

  /** Both sides' parties, and then the place of settlement. */
  void parties(FinBuilder fin, Element parent) {
    String place = null;
    for (Movement side : List.of(movement.opposite(), movement)) {
      Element chain = parent.child(side == Movement.DELIVER ? "DlvrgSttlmPties" : "RcvgSttlmPties");
      if (chain == null) {
        continue;
      }
      SettlementType seenFromTheOther = new SettlementType(side.opposite(), Payment.FREE);
      TakenElements.first(chain, "Pty1")
          .ifPresent(agent -> party(fin, seenFromTheOther.agent(), agent));
      List<Element> behind =
          Stream.of("Pty2", "Pty3", "Pty4", "Pty5")
              .flatMap(name -> TakenElements.first(chain, name).stream())
              .toList();
      // A chain may have no gap, so its parties take the last of the qualifiers.
      List<String> qualifiers = seenFromTheOther.theirParties();
      for (int i = 0; i < behind.size(); i++) {
        party(fin, qualifiers.get(qualifiers.size() - behind.size() + i), behind.get(i));
      }
      Element depository = TakenElements.first(chain, "Dpstry/Id/AnyBIC").orElse(null);
      if (depository != null && (place == null || place.equals(depository.value()))) {
        place = elements.take(depository);
      }
    }
    if (place != null) {
      fin.start("SETPRTY").field("95P", "PSET", place).end();
    }
  }

  String reference(Element element) {
    return noting(element, FinValues.reference(elements.take(element)));
  }

  /** Its text as FIN can hold it in so many lines. */
  List<String> lines(Element element, int most) {
    List<String> lines = LineWrapper.lines(elements.take(element), most);
    noting(element, FinText.unwrapped(String.join("\n", lines)));
    return lines;
  }

  /** In Mexico City, which a time without an offset is taken to be of. */
  static LocalDateTime dateTime(String text) {
    TemporalAccessor time =
        DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
    return time instanceof OffsetDateTime zoned
        ? zoned.atZoneSameInstant(Clock.ZONE).toLocalDateTime()
        : (LocalDateTime) time;
  }

  /** Whether a proprietary code and its issuer fit a code under a data source scheme. */
  static boolean isScheme(Element code) {
    return TakenElements.first(code, "Id")
            .filter(id -> id.value().matches("[A-Z0-9]{4}"))
            .isPresent()
        && hasSchemeAsIssuer(code);
  }

  private static boolean hasSchemeAsIssuer(Element code) {
    return TakenElements.first(code, "Issr")
        .filter(issuer -> issuer.value().matches("[A-Z0-9]{1,8}"))
        .isPresent();
  }

  private String proprietary(Element code) {
    return elements.take(code, "Issr").orElseThrow()
        + "/"
        + elements.take(code, "Id").orElseThrow();
  }

  private void party(FinBuilder fin, String qualifier, Element party) {
    Element bic = TakenElements.first(party, "Id/AnyBIC").orElse(null);
    Element code = TakenElements.first(party, "Id/PrtryId").orElse(null);
    Element name =
        TakenElements.first(party, code != null ? "Id/PrtryId/Id" : "Id/NmAndAdr/Nm").orElse(null);
    if (bic != null) {
      fin.start("SETPRTY").field("95P", qualifier, elements.take(bic));
    } else if (name == null) {
      return;
    } else if (code != null
        && hasSchemeAsIssuer(code)
        && name.value().length() < FinText.LINE_WIDTH) {
      fin.start("SETPRTY")
          .field(
              "95R",
              ":" + qualifier + "/" + elements.take(code, "Issr").orElseThrow() + "/" + line(name));
    } else if (name.value().equals(CarriedElements.NO_AGENT) && party.children().size() == 1) {
      elements.take(name);
      return;
    } else {
      fin.start("SETPRTY").lines("95Q", qualifier, lines(name, FinLines.NAME_LINES));
    }
    fin.account(TakenElements.first(party, "SfkpgAcct/Id").map(this::line).orElse(null)).end();
  }

  private void security(FinBuilder fin, Element id) {
    List<String> description = new ArrayList<>();
    for (Element other : TakenElements.all(id, "OthrId")) {
      Optional<Element> scheme =
          TakenElements.first(other, "Tp/Prtry").filter(type -> type.value().equals("MX"));
      if (scheme.isPresent() && description.isEmpty()) {
        description.add(
            "/" + elements.take(scheme.get()) + "/" + line(requireNonNull(other.child("Id"))));
      }
    }
    TakenElements.first(id, "Desc")
        .ifPresent(
            text -> description.addAll(lines(text, FinLines.NAME_LINES - description.size())));
    List<String> lines =
        Stream.concat(
                elements.take(id, "ISIN").map(isin -> "ISIN " + isin).stream(),
                description.stream())
            .toList();
    if (lines.isEmpty()) {
      throw new IllegalArgumentException(
          "field 35B needs an ISIN, a Mexican name or a description");
    }
    fin.field("35B", lines);
  }

  private String number(Element element) {
    return FinValues.number(new BigDecimal(elements.take(element)));
  }

  private String line(Element element) {
    return noting(element, CharacterSet.transliterate(elements.take(element)));
  }

  private String noting(Element element, String written) {
    if (!written.equals(element.value())) {
      warnings.add(
          element.name()
              + " on line "
              + element.place().line()
              + " does not fit FIN's characters or length, and becomes '"
              + written
              + "'");
    }
    return written;
  }
}
