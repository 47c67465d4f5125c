package boveda.messages.mt.read;

import boveda.messages.fields.FieldTable;
import boveda.messages.mt.syntax.Field;
import boveda.messages.mt.syntax.FinText;
import boveda.messages.mt.syntax.Grammar;
import boveda.messages.mt.syntax.Part;
import boveda.messages.mt.syntax.Sequence;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.query.LineFilter;
import boveda.settlement.query.Selection;
import boveda.settlement.query.StatementQuery;
import boveda.settlement.query.StatementType;
import boveda.settlement.query.StatusQuery;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** MT549: a request for a statement of securities, or for the status of instructions. */
public final class SecuritiesQueryReader implements MessageReader {
  private static final Grammar GRAMMAR =
      Grammar.strict(
          """
          GENL!
            20C::SEME! 23G! 98ACE::PREP,STAT 69AB::STAT 13A::REQU! 22F::SFRE,CODE,STTY,STBA
            LINK*
              13AB::LINK 20CU!
            95PR::ACOW 95L::ALTE 97ABD::SAFE!
          BYSTAREA*
            25D 24B* 35B*
          REF*
            13AB::LINK 20CU+
          ADDINFO
            95PQR::MEOR,MERE
          """);
  private static final String STATUS = "548";
  private static final Map<String, StatementType> STATEMENTS =
      Map.of(
          "535",
          StatementType.HOLDINGS,
          "536",
          StatementType.MOVEMENTS,
          "537",
          StatementType.PENDING);

  @Override
  public Grammar grammar() {
    return GRAMMAR;
  }

  @Override
  public FieldTable table(FinMessage message) {
    return FieldTable.SECURITIES_QUERY;
  }

  @Override
  public Code codeFor(String field, Part part) {
    return field.endsWith("::STAT") ? Code.DDAT : SecuritiesFields.codeFor(field);
  }

  @Override
  public @Nullable Command read(FinMessage message) {
    message.refuseAs(Command.Kind.SECURITIES_QUERY, null);
    message.function("NEWM");
    Sequence general = message.root().child("GENL");
    String account = new SecuritiesFields(message).account(general.find("97", "SAFE"));
    message.summary().put(Summary.Field.ACCOUNT, account);
    Field requested = general.use("13A", "REQU");
    String number = requested == null ? null : requested.code();
    if (requested == null || number == null) {
      return null;
    } else if (number.equals(STATUS)) {
      return new StatusQuery(message.reference(), account, subjects(message));
    }
    StatementType type = STATEMENTS.get(number);
    if (type == null) {
      message.findings().problem(requested, Part.CODE, "expected 535, 536, 537 or 548");
      return null;
    }
    return new StatementQuery(
        message.reference(), List.of(selection(type, account, message)), filters(message));
  }

  private static Selection selection(
      StatementType type, @Nullable String account, FinMessage message) {
    Sequence general = message.root().child("GENL");
    Field date = general.use("98", "STAT");
    Field period = general.use("69", "STAT");
    if (date != null && period != null) {
      message.findings().problem(period, Part.WHOLE, "give a date or a period, and not both");
    }
    Field given = period != null ? period : date;
    if (given == null || !given.isValid()) {
      return Selection.of(type, account, null, null);
    }
    if (given.has(Part.TIME)) {
      message.findings().passOver(given, Part.TIME, "the time of day is not used");
    }
    LocalDate last =
        period == null
            ? given.date()
            : FinText.date(
                period.value().substring(period.value().lastIndexOf('/') + 1).substring(0, 8));
    return Selection.of(type, account, given.date(), last);
  }

  private static List<LineFilter> filters(FinMessage message) {
    SecuritiesFields fields = new SecuritiesFields(message);
    List<LineFilter> filters = new ArrayList<>();
    for (Sequence by : message.root().children("BYSTAREA")) {
      List<Isin> isins =
          by.all("35B", "").stream().map(fields::requiredIsin).filter(Objects::nonNull).toList();
      List<String> reasons = new ArrayList<>();
      StatusCode status = null;
      for (Field field : by.fields()) {
        if (field.tag().equals("24B") && field.code() != null) {
          reasons.add(field.use().code());
        } else if (field.tag().equals("25D") && status == null) {
          status = status(field);
        }
      }
      filters.addAll(LineFilter.combining(isins, status, reasons));
    }
    return filters;
  }

  /** Any other status is left unused, and the table refuses it. */
  private static @Nullable StatusCode status(Field field) {
    Optional<StatusCode> known =
        LineFilter.STATUSES.stream()
            .filter(
                one -> one.qualifier().equals(field.qualifier()) && one.code().equals(field.code()))
            .findFirst();
    known.ifPresent(unused -> field.use());
    return known.orElse(null);
  }

  /** The standard names instructions in REF. Without that sequence, the links name them. */
  private static List<StatusQuery.Subject> subjects(FinMessage message) {
    SecuritiesFields fields = new SecuritiesFields(message);
    Sequence general = message.root().child("GENL");
    List<Sequence> named = message.root().children("REF");
    List<StatusQuery.Subject> subjects = new ArrayList<>();
    for (Sequence sequence : named.isEmpty() ? general.children("LINK") : named) {
      String reference =
          fields.oneReference(
              Stream.of("RELA", "PREV")
                  .flatMap(qualifier -> sequence.all("20C", qualifier).stream())
                  .toList());
      Folio folio = fields.oneFolio(sequence.all("20C", "MITI"));
      if (reference != null || folio != null) {
        subjects.add(new StatusQuery.Subject(reference, folio));
      } else if (!named.isEmpty()) {
        message
            .findings()
            .problem(
                sequence.line(),
                "20C::RELA",
                "the instruction's reference, or its folio as MITI, is missing from REF");
      }
    }
    if (subjects.isEmpty() && named.isEmpty()) {
      message
          .findings()
          .problem(
              general.line(),
              "16R:REF",
              "name each instruction in a sequence REF, or ask for the MT537 of all that are pending");
    }
    return subjects;
  }
}
