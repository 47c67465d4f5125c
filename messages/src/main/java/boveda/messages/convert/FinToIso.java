package boveda.messages.convert;

import static java.util.Objects.requireNonNull;

import boveda.messages.mt.frame.FinBlock;
import boveda.messages.mt.frame.FinHeaders;
import boveda.messages.mt.frame.Frame;
import boveda.messages.mt.syntax.Field;
import boveda.messages.mt.syntax.FinText;
import boveda.messages.mt.syntax.Findings;
import boveda.messages.mt.syntax.Grammar;
import boveda.messages.mt.syntax.Part;
import boveda.messages.mt.syntax.Sequence;
import boveda.messages.mt.syntax.SequenceTreeBuilder;
import boveda.messages.mt.syntax.SettlementType;
import boveda.messages.mt.syntax.TextBlock;
import boveda.messages.mx.binding.ElementBuilder;
import boveda.messages.mx.out.Envelope;
import boveda.messages.mx.out.StatusElements;
import boveda.messages.reading.Limits;
import boveda.messages.writing.Written;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Reason;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates one MT540-543 cancellation, MT544-547 or MT548. */
public final class FinToIso {
  private static final Grammar ANY = Grammar.tolerant("GENL");

  private final String type;
  private final TextBlock text;
  private final Sequence root;
  private final Sequence general;
  private final List<String> warnings = new ArrayList<>();

  /** Takes a frame that has been read without problems, and the three digits of its type. */
  public FinToIso(Frame frame, String type) {
    this.type = type;
    FinBlock block = requireNonNull(new FinHeaders(frame).text());
    text = new TextBlock(block.content(), block.line(), block.column());
    root =
        SequenceTreeBuilder.parse(
            text, ANY, Limits.DEFAULT.nesting(), new Findings((field, part) -> Code.NARR));
    general = root.child("GENL");
  }

  /**
   * The message, with a header if it has a sender.
   *
   * @param now its time of creation, if it gives none
   * @throws IllegalArgumentException if it lacks what its counterpart demands
   */
  public Written write(@Nullable Bic sender, Bic receiver, LocalDateTime now) {
    ElementBuilder body = document(pair());
    Field reference = requireNonNull(general.find("20C", "SEME"));
    if (sender == null) {
      warnings.add(
          "not carried: the reference "
              + reference.part(Part.REFERENCE)
              + ", which needs a header; give the sender");
      return new Written(body.definition().name(), "xml", Envelope.bare(body));
    }
    Field prepared = general.find("98C", "PREP");
    LocalDateTime at =
        prepared != null && prepared.isValid() ? FinValuesToIso.dateTime(prepared.use()) : now;
    return new Written(
        body.definition().name(),
        "xml",
        new Envelope(sender, requireNonNull(reference.part(Part.REFERENCE)), at)
            .to(receiver, body));
  }

  /** After {@link #write}: a sentence for each field that was not carried, or was changed. */
  public List<String> warnings() {
    Stream<String> left =
        text.fields().stream()
            .filter(field -> !field.isUsed())
            .map(
                field ->
                    "not carried: "
                        + field
                            .problem(Part.WHOLE, "the ISO 20022 message is written without it")
                            .describe());
    return Stream.concat(warnings.stream(), left).toList();
  }

  private MessagePair pair() {
    general.use("20C", "SEME");
    Field field = general.use("23G", "");
    String function = field == null ? "" : field.value();
    if (!type.equals("548")) {
      boolean confirms = type.equals(SettlementType.of(type).confirmation());
      if (confirms && function.equals("CANC")) {
        warnings.add("the cancellation of a confirmation is written as its reversal");
      }
      return !confirms
          ? MessagePair.CANCELLATION
          : function.equals("NEWM") ? MessagePair.CONFIRMATION : MessagePair.REVERSAL;
    }
    if (!general.allIn("STAT", "25D", "CPRC").isEmpty()) {
      return MessagePair.CANCELLATION_STATUS;
    }
    return general.allIn("STAT", "25D", "TPRC").isEmpty()
        ? MessagePair.STATUS
        : MessagePair.MODIFICATION_STATUS;
  }

  private ElementBuilder document(MessagePair pair) {
    ElementBuilder body = ElementBuilder.of(pair.definition());
    SettlementType settlement = pair.isStatus() ? null : SettlementType.of(type);
    Field direction = root.child("SETTRAN").find("22H", "REDE");
    Movement movement =
        settlement != null
            ? settlement.movement()
            : direction != null && "DELI".equals(direction.code())
                ? Movement.DELIVER
                : Movement.RECEIVE;
    if (settlement != null) {
      body.at(pair.direction())
          .put("SctiesMvmntTp", movement == Movement.DELIVER ? "DELI" : "RECE")
          .put("Pmt", settlement.payment() == Payment.FREE ? "FREE" : "APMT");
    }
    FinValuesToIso values = new FinValuesToIso(body, movement);
    boolean details =
        pair.fields().stream()
            .filter(one -> one.isDetail() && one.need() == FieldPair.Need.BOTH)
            .noneMatch(one -> find(pair, one, values).isEmpty());
    for (FieldPair field : pair.fields()) {
      if (field.isDetail() && !details) {
        continue;
      }
      switch (field.form()) {
        case PARTIES -> values.parties(field.element(), sequences(field));
        case STATUSES -> statuses(pair, body);
        case ASSUMED -> {}
        default -> copy(pair, details ? field : field.withoutDirection(), values, body);
      }
    }
    return body;
  }

  private void copy(MessagePair pair, FieldPair field, FinValuesToIso values, ElementBuilder body) {
    List<Field> found = find(pair, field, values);
    // Of these elements, only a list of conditions repeats.
    found.stream()
        .limit(field.element().endsWith("Cond/Cd") ? found.size() : 1)
        .forEach(one -> values.write(field, one));
    // A sese.027 cannot give a folio or a direction without its instruction.
    boolean demanded =
        field.need() == FieldPair.Need.BOTH
            || (pair == MessagePair.CANCELLATION_STATUS
                && field.qualifier().equals("PREV")
                && (!general.allIn("LINK", "20C", "MITI").isEmpty()
                    || !root.children("SETTRAN").isEmpty()));
    if (found.isEmpty() && demanded) {
      if (field.form() != FieldPair.Form.REFERENCE) {
        throw new IllegalArgumentException(
            "a "
                + pair.definition().name()
                + " needs "
                + field.field()
                + ", in a form that "
                + field.element()
                + " can hold");
      }
      body.put(field.element(), Instructions.NO_REFERENCE);
      warnings.add(field.element() + " is NONREF, as there is no " + field.field());
    }
  }

  private List<Field> find(MessagePair message, FieldPair pair, FinValuesToIso values) {
    // The answer to an MT549 quotes the request as RELA, and the instruction as PREV.
    String qualifier =
        message == MessagePair.STATUS && pair.qualifier().equals("RELA") && answersRequest()
            ? "PREV"
            : pair.qualifier();
    return sequences(pair).stream()
        .flatMap(sequence -> sequence.all(pair.tag().substring(0, 2), qualifier).stream())
        .filter(field -> !field.isUsed() && values.fits(pair, field))
        .toList();
  }

  private boolean answersRequest() {
    return general.allIn("LINK", "13A", "LINK").stream().anyMatch(link -> "549".equals(link.code()))
        && !general.allIn("LINK", "20C", "PREV").isEmpty();
  }

  private List<Sequence> sequences(FieldPair pair) {
    List<Sequence> found = List.of(root);
    for (String name : pair.sequence().split("/", -1)) {
      found = found.stream().flatMap(sequence -> sequence.children(name).stream()).toList();
    }
    return found;
  }

  private void statuses(MessagePair pair, ElementBuilder body) {
    List<Field> carried = new ArrayList<>();
    pair.statusElements()
        .forEach(
            (qualifier, element) -> {
              List<Sequence> ofKind =
                  general.children("STAT").stream()
                      .filter(
                          status -> status.all("25D", qualifier).stream().anyMatch(Field::isValid))
                      .toList();
              if (!ofKind.isEmpty()) {
                // An element holds one status, with the reasons of every sequence that gives it.
                Field first = requireNonNull(ofKind.get(0).find("25D", qualifier));
                List<Reason> reasons = new ArrayList<>();
                for (Sequence status : ofKind) {
                  Field field = requireNonNull(status.find("25D", qualifier));
                  if (field.value().equals(first.value())) {
                    carried.add(field.use());
                    status.children("REAS").stream().map(FinToIso::reason).forEach(reasons::add);
                  }
                }
                StatusElements.translate(
                    body.at(element),
                    first.qualifier(),
                    first.part(Part.SCHEME),
                    requireNonNull(first.part(Part.CODE)),
                    reasons);
                if (reasons.stream().anyMatch(reason -> reason.text().length() > 200)) {
                  warnings.add(
                      "the text of a reason of " + first.name() + " may be cut to 210 characters");
                }
              }
            });
    if (carried.isEmpty()) {
      throw new IllegalArgumentException(
          "this MT548 has no status of an instruction, a cancellation or a modification");
    }
  }

  private static Reason reason(Sequence reason) {
    Field narrative = reason.find("70D", "REAS");
    String text =
        narrative != null && narrative.isValid()
            ? FinText.unwrapped(requireNonNull(narrative.use().part(Part.TEXT)))
            : "";
    Field code =
        reason.fields().stream()
            .filter(field -> field.tag().equals("24B") && field.isValid())
            .findFirst()
            .orElse(null);
    if (code == null) {
      return Code.NARR.because(text);
    }
    String standard = code.use().code();
    return standard != null
        ? new Reason(standard, text)
        : Code.NARR.because(
            (code.part(Part.SCHEME) + "/" + code.part(Part.CODE) + " " + text).strip());
  }
}
