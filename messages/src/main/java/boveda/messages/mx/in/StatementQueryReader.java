package boveda.messages.mx.in;

import boveda.messages.fields.FieldTable;
import boveda.messages.mx.binding.Definition;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.model.Code;
import boveda.settlement.model.Isin;
import boveda.settlement.query.LineFilter;
import boveda.settlement.query.Selection;
import boveda.settlement.query.StatementQuery;
import boveda.settlement.query.StatementType;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesStatementQueryV03;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesStatementQueryV04;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesStatementQueryV05;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesStatementQueryV06;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesStatementQueryV07;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesStatementQueryV08;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** semt.021, a request for a statement of securities. */
final class StatementQueryReader implements BodyReader {
  private static final Map<String, StatementType> TYPES =
      Map.of(
          "535",
          StatementType.HOLDINGS,
          "002",
          StatementType.HOLDINGS,
          "semt.002",
          StatementType.HOLDINGS,
          "536",
          StatementType.MOVEMENTS,
          "017",
          StatementType.MOVEMENTS,
          "semt.017",
          StatementType.MOVEMENTS,
          "537",
          StatementType.PENDING,
          "018",
          StatementType.PENDING,
          "semt.018",
          StatementType.PENDING);

  @Override
  public List<Definition> definitions() {
    return Definition.versions(
        "semt.021",
        "SctiesStmtQry",
        SecuritiesStatementQueryV03.class,
        SecuritiesStatementQueryV04.class,
        SecuritiesStatementQueryV05.class,
        SecuritiesStatementQueryV06.class,
        SecuritiesStatementQueryV07.class,
        SecuritiesStatementQueryV08.class);
  }

  @Override
  public Command.Kind kind() {
    return Command.Kind.SECURITIES_QUERY;
  }

  @Override
  public FieldTable table() {
    return FieldTable.SECURITIES_QUERY;
  }

  @Override
  public Map<String, Code> codes() {
    return Map.of("SfkpgAcct", Code.SAFE, "FinInstrmId", Code.DSEC, "StmtDtOrPrd", Code.DDAT);
  }

  @Override
  public Content read(Node body, @Nullable String messageId, Summary summary) {
    Node number = body.at("StmtReqd/Nb/ShrtNb").or(body.at("StmtReqd/Nb/LngNb"));
    StatementType type =
        SharedElements.messageType(
            number, TYPES, "expected semt.002, semt.017 or semt.018, or 535, 536 or 537");
    String account = body.at("SfkpgAcct/Id").required().id();
    summary.put(Summary.Field.REFERENCE, messageId).put(Summary.Field.ACCOUNT, account);

    Node when = body.at("StmtGnlDtls/StmtDtOrPrd");
    Node days = when.at("StmtPrd/FrDtToDt");
    Node times = when.at("StmtPrd/FrDtTmToDtTm");
    times.passOver("the time of day is not used");
    LocalDate date = SharedElements.date(when.at("StmtDt"));
    LocalDate from = days.at("FrDt").or(times.at("FrDtTm")).date();
    LocalDate to = date != null ? date : days.at("ToDt").or(times.at("ToDtTm")).date();

    List<LineFilter> filters =
        body.all("AddtlQryParams").stream().flatMap(by -> filters(by).stream()).toList();
    return new Content(
        messageId,
        null,
        type == null
            ? null
            : new StatementQuery(
                messageId, List.of(Selection.of(type, account, from, to)), filters));
  }

  private static List<LineFilter> filters(Node by) {
    List<Isin> isins =
        by.all("FinInstrmId").stream()
            .map(id -> id.at("ISIN").required().as(Isin::of))
            .filter(Objects::nonNull)
            .toList();
    List<String> reasons =
        by.all("Rsn").stream()
            .map(
                reason ->
                    reason
                        .at("UmtchdRsn/Cd")
                        .or(reason.at("PdgRsn/Cd"))
                        .or(reason.at("FlngRsn/Cd"))
                        .code())
            .filter(Objects::nonNull)
            .map(code -> code.equals("OTHR") ? Code.NARR.name() : code)
            .toList();
    // Any other status is left unused, and the table refuses it.
    Node code = by.at("Sts/MtchgSts/Cd").or(by.at("Sts/SttlmSts/Cd"));
    Optional<StatusCode> status =
        LineFilter.STATUSES.stream().filter(one -> one.code().equals(code.rawValue())).findFirst();
    status.ifPresent(unused -> code.markUsed());
    return LineFilter.combining(isins, status.orElse(null), reasons);
  }
}
