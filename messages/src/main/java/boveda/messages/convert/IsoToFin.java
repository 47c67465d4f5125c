package boveda.messages.convert;

import static java.util.Objects.requireNonNull;

import boveda.messages.mt.syntax.FinText;
import boveda.messages.mt.syntax.SettlementType;
import boveda.messages.mt.write.FinBuilder;
import boveda.messages.mt.write.FinValues;
import boveda.messages.mt.write.StatusSequence;
import boveda.messages.mx.out.StatusElements;
import boveda.messages.mx.xml.Element;
import boveda.messages.mx.xml.XmlMessage;
import boveda.messages.writing.Written;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates one sese.020, sese.024, sese.025, sese.026, sese.027 or sese.031. */
public final class IsoToFin {
  private static final int REASON_LINES = 6;
  private static final List<String> HEADER =
      List.of(
          "Fr/FIId/FinInstnId/BICFI",
          "To/FIId/FinInstnId/BICFI",
          "Fr/OrgId/Id/OrgId/AnyBIC",
          "To/OrgId/Id/OrgId/AnyBIC",
          "MsgDefIdr",
          "PssblDplct");

  /** These sequences come once for each of their fields. */
  private static final Set<String> REPEATED = Set.of("LINK", "AMT");

  private final MessagePair pair;
  private final @Nullable Element header;
  private final Element body;
  private final TakenElements elements = new TakenElements();
  private final List<String> warnings = new ArrayList<>();
  private final IsoValuesToFin values;

  /** Takes a valid message of a type that it {@link #translates}. */
  public IsoToFin(XmlMessage message, String type) {
    pair = MessagePair.named(type).orElseThrow();
    header = message.header();
    body = requireNonNull(requireNonNull(message.document()).child(pair.definition().root()));
    values =
        new IsoValuesToFin(
            elements,
            direction("SctiesMvmntTp").filter(code -> code.value().equals("DELI")).isPresent()
                ? Movement.DELIVER
                : Movement.RECEIVE,
            warnings);
  }

  /** Whether it takes a message such as {@code sese.024}. */
  public static boolean translates(String type) {
    return MessagePair.named(type).isPresent();
  }

  /** The BIC that the header gives as {@code Fr} or {@code To}, if it gives one. */
  public Optional<Bic> party(String name) {
    return Stream.of("/FIId/FinInstnId/BICFI", "/OrgId/Id/OrgId/AnyBIC")
        .flatMap(path -> inHeader(name + path).stream())
        .findFirst()
        .map(bic -> Bic.of(bic.value()));
  }

  public boolean isCopy() {
    return inHeader("CpyDplct").isPresent();
  }

  public boolean isPossibleDuplicate() {
    return inHeader("PssblDplct").filter(flag -> flag.value().matches("true|1")).isPresent();
  }

  /**
   * The message, with an input header.
   *
   * @throws IllegalArgumentException if it lacks what its counterpart demands, or FIN cannot hold a
   *     figure
   */
  public Written write(Bic sender, Bic receiver) {
    FinBuilder fin =
        new FinBuilder(type())
            .start("GENL")
            .reference("SEME", reference())
            .field("23G", pair.function());
    inHeader("CreDt")
        .ifPresent(
            created ->
                fin.field(
                    "98C",
                    "PREP",
                    FinValues.dateTime(IsoValuesToFin.dateTime(elements.take(created)))));
    boolean details =
        pair.fields().stream()
            .filter(one -> one.isDetail() && one.need() != FieldPair.Need.NONE)
            .noneMatch(one -> IsoValuesToFin.find(body, one).isEmpty());
    String open = "GENL";
    for (FieldPair field : pair.fields()) {
      if (field.isDetail() && !details) {
        continue;
      }
      String outer = field.sequence().split("/", -1)[0];
      if (!outer.equals(open)) {
        fin.end().start(outer);
        open = outer;
      }
      write(fin, field);
    }
    return new Written(fin.type(), "fin", fin.end().text(sender, receiver));
  }

  /** After {@link #write}: a sentence for each element that was not carried, or was changed. */
  public List<String> warnings() {
    HEADER.forEach(path -> inHeader(path).ifPresent(elements::take));
    return Stream.of(
            warnings,
            header == null ? List.<String>of() : elements.left(header),
            elements.left(body))
        .flatMap(List::stream)
        .toList();
  }

  private String type() {
    if (pair.isStatus()) {
      return "548";
    }
    String movement =
        direction("SctiesMvmntTp")
            .map(elements::take)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the FIN type needs SctiesMvmntTp and Pmt, which only SctiesSttlmTxId gives"));
    SettlementType type =
        new SettlementType(
            movement.equals("DELI") ? Movement.DELIVER : Movement.RECEIVE,
            direction("Pmt").map(elements::take).orElseThrow().equals("FREE")
                ? Payment.FREE
                : Payment.AGAINST);
    return pair == MessagePair.CANCELLATION ? type.instruction() : type.confirmation();
  }

  private Optional<Element> direction(String name) {
    return TakenElements.first(body, pair.direction() + "/" + name)
        .or(() -> TakenElements.first(body, "AcctOwnrTxId/SctiesFincgTxId/" + name));
  }

  /** A cancellation may go under its instruction's reference, which then stays that one's. */
  private String reference() {
    Optional<Element> id = inHeader("BizMsgIdr");
    if (id.isPresent()) {
      return values.reference(id.get());
    }
    String reference =
        pair == MessagePair.CANCELLATION
            ? IsoValuesToFin.find(body, pair.fields().get(0)).stream()
                .map(Element::value)
                .findFirst()
                .orElse(Instructions.NO_REFERENCE)
            : Instructions.NO_REFERENCE;
    warnings.add(
        "20C::SEME is "
            + FinValues.reference(reference)
            + ", as there is no header to give the message's own reference");
    return reference;
  }

  private void write(FinBuilder fin, FieldPair field) {
    if (field.form() == FieldPair.Form.ASSUMED) {
      fin.field(field.tag(), field.qualifier(), "TRAD");
      warnings.add(
          field.field()
              + " is TRAD, as a "
              + pair.definition().name()
              + " does not give the type of transaction");
      return;
    }
    if (field.form() == FieldPair.Form.STATUSES) {
      pair.statusElements()
          .forEach(
              (qualifier, name) ->
                  TakenElements.first(body, name)
                      .ifPresent(choice -> status(fin, qualifier, choice.children().get(0))));
      return;
    }
    List<Element> found = IsoValuesToFin.find(body, field);
    if (found.isEmpty() && field.need() != FieldPair.Need.NONE) {
      throw new IllegalArgumentException(
          "an "
              + fin.type()
              + " needs "
              + field.field()
              + ", and this "
              + pair.definition().name()
              + " has no "
              + field.element()
              + " that FIN can hold");
    }
    String inner = field.sequence().substring(field.sequence().indexOf('/') + 1);
    for (Element element : found) {
      if (field.form() == FieldPair.Form.PARTIES) {
        values.parties(fin, element);
      } else if (REPEATED.contains(inner)) {
        values.write(fin.start(inner), field, element);
        fin.end();
      } else {
        values.write(fin, field, element);
      }
    }
  }

  private void status(FinBuilder fin, String qualifier, Element status) {
    Optional<StatusCode> code = StatusElements.codeOf(qualifier, status.name());
    Element own = status.child("PrtrySts");
    if (code.isPresent()) {
      elements.take(status, "NoSpcfdRsn");
      List<Reason> reasons =
          StatusSequence.takesReasons(code.get())
              ? TakenElements.all(status, "Rsn").stream().map(this::reason).toList()
              : List.of();
      StatusSequence.start(fin, qualifier, code.get(), reasons).end();
    } else if (own != null && IsoValuesToFin.isScheme(own)) {
      TakenElements.first(own, "SchmeNm")
          .filter(name -> name.value().equals(qualifier))
          .ifPresent(elements::take);
      StatusLine.Original original =
          new StatusLine.Original(
              qualifier,
              elements.take(own, "Issr").orElseThrow(),
              elements.take(own, "Id").orElseThrow());
      StatusSequence.start(
              fin,
              new StatusLine(StatusCode.PROPRIETARY, null, original),
              TakenElements.all(status, "PrtryRsn").stream().map(this::reason).toList())
          .end();
    } else {
      throw new IllegalArgumentException(
          "FIN has no code for the status "
              + status.name()
              + " on line "
              + status.tagPlace().line());
    }
  }

  private Reason reason(Element reason) {
    String code =
        elements
            .take(reason, "Cd/Cd")
            .filter(listed -> !listed.equals("OTHR"))
            .orElse(Code.NARR.name());
    String text =
        TakenElements.first(reason, "AddtlRsnInf")
            .map(info -> FinText.unwrapped(String.join("\n", values.lines(info, REASON_LINES))))
            .orElse("");
    return new Reason(code, text);
  }

  private Optional<Element> inHeader(String path) {
    return header == null ? Optional.empty() : TakenElements.first(header, path);
  }
}
