package boveda.messages.mx.in;

import boveda.messages.fields.FieldTable;
import boveda.messages.mx.binding.Definition;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Command;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.Money;
import boveda.settlement.query.EntryFilter;
import boveda.settlement.query.Selection;
import boveda.settlement.query.StatementQuery;
import boveda.settlement.query.StatementType;
import com.prowidesoftware.swift.model.mx.dic.AccountReportingRequestV03;
import com.prowidesoftware.swift.model.mx.dic.AccountReportingRequestV04;
import com.prowidesoftware.swift.model.mx.dic.AccountReportingRequestV05;
import com.prowidesoftware.swift.model.mx.dic.AccountReportingRequestV06;
import com.prowidesoftware.swift.model.mx.dic.AccountReportingRequestV07;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** camt.060, a request for reports of cash. */
final class CashQueryReader implements BodyReader {
  private static final Map<String, StatementType> TYPES =
      Map.of("camt.052", StatementType.INTERIM_CASH, "camt.053", StatementType.CASH);

  @Override
  public List<Definition> definitions() {
    return Definition.versions(
        "camt.060",
        "AcctRptgReq",
        AccountReportingRequestV03.class,
        AccountReportingRequestV04.class,
        AccountReportingRequestV05.class,
        AccountReportingRequestV06.class,
        AccountReportingRequestV07.class);
  }

  @Override
  public Command.Kind kind() {
    return Command.Kind.CASH_QUERY;
  }

  @Override
  public FieldTable table() {
    return FieldTable.CASH_QUERY;
  }

  @Override
  public Map<String, Code> codes() {
    return Map.of("Acct", Code.SAFE, "RptgPrd", Code.DDAT);
  }

  @Override
  public Content read(Node body, @Nullable String messageId, Summary summary) {
    String reference = body.at("GrpHdr/MsgId").id();
    summary.put(Summary.Field.REFERENCE, reference);
    List<Selection> selections =
        body.all("RptgReq").stream()
            .map(request -> selection(request, summary))
            .filter(Objects::nonNull)
            .toList();
    return new Content(
        reference,
        null,
        selections.isEmpty() ? null : new StatementQuery(reference, selections, List.of()));
  }

  private static @Nullable Selection selection(Node request, Summary summary) {
    StatementType type =
        SharedElements.messageType(
            request.at("ReqdMsgNmId"), TYPES, "expected camt.052 or camt.053");
    String account = request.at("Acct/Id/Othr/Id").id();
    summary.put(Summary.Field.ACCOUNT, account);
    Bic owner =
        request
            .at("AcctOwnr/Agt/FinInstnId/BICFI")
            .or(request.at("AcctOwnr/Pty/Id/OrgId/AnyBIC"))
            .as(Bic::of);
    LocalDate from = request.at("RptgPrd/FrToDt/FrDt").date();
    LocalDate to = request.at("RptgPrd/FrToDt/ToDt").date();
    Currency currency = request.at("Acct/Ccy").as(Money::currency);

    BigDecimal debitFloor = BigDecimal.ZERO;
    BigDecimal creditFloor = BigDecimal.ZERO;
    for (Node limit : request.at("ReqdTxTp").all("FlrLmt")) {
      Money floor = SharedElements.money(limit.at("Amt"));
      String direction = limit.at("CdtDbtInd").code();
      if (floor != null && currency != null && !currency.equals(floor.currency())) {
        limit.at("Amt").reportCurrency("the report is in " + currency);
      } else if (floor != null) {
        currency = floor.currency();
        debitFloor = "CRED".equals(direction) ? debitFloor : floor.amount();
        creditFloor = "DEBT".equals(direction) ? creditFloor : floor.amount();
      }
    }
    String only = request.at("ReqdTxTp/CdtDbtInd").code();
    EntryFilter entries =
        new EntryFilter(
            "CRDT".equals(only) ? null : debitFloor, "DBIT".equals(only) ? null : creditFloor);
    return type == null ? null : new Selection(type, account, owner, from, to, currency, entries);
  }
}
