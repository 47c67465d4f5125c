package boveda.adapters.portal.capture;

import static boveda.adapters.portal.capture.FormField.Kind.LIST;
import static boveda.adapters.portal.capture.FormField.Kind.TEXT;
import static java.util.Objects.requireNonNull;

import boveda.adapters.portal.context.Access;
import boveda.adapters.views.Audience;
import boveda.messages.mx.MxRequestWriter;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.Member;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Holding, releasing and cancelling, of one instruction or many. Linking, unlinking and releasing a
 * part, of one. They become a sese.030 or a sese.020.
 */
public final class InstructionForms {
  public static final String MANY = "change-instructions";
  public static final String FOLIOS = "folios";
  public static final String RELEASE_PART = "release-part";
  public static final String LINK = "link";
  public static final String UNLINK = "unlink";

  private final Submissions submissions;

  InstructionForms(Submissions submissions) {
    this.submissions = submissions;
  }

  List<Form> all() {
    Form many =
        form(
            MANY,
            List.of(
                FormField.reference(),
                FormField.oneOf("action", true, InstructionAction.values()),
                LIST.required(FOLIOS)),
            this::changeMany);
    return Stream.concat(
            Arrays.stream(InstructionAction.values()).map(this::single),
            Stream.of(
                many,
                single(
                    RELEASE_PART,
                    List.of(FormField.Kind.NUMBER.required("titles", Code.DQUA)),
                    this::releasePart),
                single(LINK, LinkFields.toLink(), submitted -> link(submitted, true)),
                single(UNLINK, LinkFields.toUnlink(), submitted -> link(submitted, false))))
        .toList();
  }

  private Form single(InstructionAction action) {
    return single(Words.of(action), List.of(), submitted -> changeOne(submitted, action::message));
  }

  private static Form single(
      String name, List<FormField> more, Function<FormValues, Draft> action) {
    Stream<FormField> naming =
        Stream.of(
            FormField.reference(), TEXT.required("instruction", Code.NRGN, Code.DSET, Code.DCAN));
    return form(name, Stream.concat(naming, more.stream()).toList(), action);
  }

  private Draft releasePart(FormValues submitted) {
    Quantity part =
        submitted.read("titles", text -> new Quantity(Quantity.Kind.UNITS, new BigDecimal(text)));
    return changeOne(submitted, (writer, terms) -> writer.release(terms, requireNonNull(part)));
  }

  private Draft link(FormValues submitted, boolean linked) {
    Linkage linkage = LinkFields.readRequired(submitted);
    return changeOne(submitted, (writer, terms) -> writer.link(terms, linkage, linked));
  }

  private static Form form(
      String name, List<FormField> fields, Function<FormValues, Draft> action) {
    return new Form(name, Access.capturing(Audience.MEMBERS), Form.Mode.TYPED, fields, action);
  }

  private Draft changeOne(
      FormValues submitted, BiFunction<MxRequestWriter, Terms, String> message) {
    MxRequestWriter writer = submissions.requestWriter(submitted);
    Optional<Instruction> target =
        submissions.read(
            submitted, reader -> reader.instruction(submitted.required("instruction")));
    if (target.isEmpty()) {
      submitted.addError(Code.NRGN.because("you have no instruction with that reference"));
    } else if (submitted.required("instruction").equals(writer.reference())) {
      submitted.addError(Code.REFE.because("the request needs a reference of its own"));
    }
    return submissions.draft(submitted, () -> message.apply(writer, target.orElseThrow().terms()));
  }

  /**
   * Each instruction gets a message of its own, so that one that cannot be changed stops no other.
   */
  private Draft changeMany(FormValues submitted) {
    InstructionAction action =
        InstructionAction.valueOf(submitted.required("action").toUpperCase(Locale.ROOT));
    Member sender = submissions.sender(submitted);
    List<String> folios =
        Arrays.stream(submitted.required(FOLIOS).split(",", -1))
            .map(String::strip)
            .distinct()
            .toList();
    if (folios.size() > Bookings.JOB) {
      submitted.addError(FOLIOS, "too-many", "expected up to " + Bookings.JOB + " folios");
      return submitted.rejected();
    }
    List<Supplier<String>> messages = new ArrayList<>();
    List<FormError> leftOut =
        submissions.lookUp(
            submitted,
            lookups -> {
              List<FormError> errors = new ArrayList<>();
              for (String folio : folios) {
                Instruction target =
                    Folio.parse(folio).flatMap(lookups.reader()::instruction).orElse(null);
                if (target == null) {
                  errors.add(
                      new FormError(
                          folio, "no-instruction", "you have no instruction with this folio"));
                  continue;
                }
                MxRequestWriter writer =
                    submissions.requestWriter(submitted, sender, target.folio());
                // A request that was sent before goes again, to be answered as a duplicate.
                action
                    .obstacle(lookups, target)
                    .filter(obstacle -> lookups.request(writer.reference()).isEmpty())
                    .ifPresentOrElse(
                        obstacle ->
                            errors.add(new FormError(folio, obstacle.code(), obstacle.text())),
                        () -> messages.add(() -> action.message(writer, target.terms())));
              }
              return errors;
            });
    return messages.isEmpty()
        ? Draft.rejected(FormResult.rejected(leftOut))
        : submissions.draft(
            submitted, null, leftOut, () -> messages.stream().map(Supplier::get).toList());
  }
}
