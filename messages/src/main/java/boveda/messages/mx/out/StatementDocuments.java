package boveda.messages.mx.out;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.ElementBuilder;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Digits;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Quantity;
import boveda.settlement.statement.HoldingsStatement;
import boveda.settlement.statement.Page;
import boveda.settlement.statement.PendingStatement;
import boveda.settlement.statement.TransactionsStatement;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesBalanceCustodyReportV12;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionPendingReportV14;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionPostingReportV13;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A securities account's holdings (semt.002), postings (semt.017) and pending trades (semt.018).
 */
final class StatementDocuments {
  private static final Definition HOLDINGS =
      Definition.of("semt.002", "SctiesBalCtdyRpt", SecuritiesBalanceCustodyReportV12.class);
  private static final Definition TRANSACTIONS =
      Definition.of("semt.017", "SctiesTxPstngRpt", SecuritiesTransactionPostingReportV13.class);
  private static final Definition PENDING =
      Definition.of("semt.018", "SctiesTxPdgRpt", SecuritiesTransactionPendingReportV14.class);

  private StatementDocuments() {}

  /** The same on every page of a statement. */
  static String id(Page page) {
    Page.Requested requested = page.requested();
    return page.account()
        + "-"
        + page.statement()
        + (requested == null ? "" : "-R" + requested.part());
  }

  static ElementBuilder holdings(HoldingsStatement statement) {
    ElementBuilder body = page(HOLDINGS, statement.page(), statement.lines());
    body.at("StmtGnlDtls")
        .put("StmtDtTm/Dt", IsoValues.date(statement.page().date()))
        .put("StmtBsis/Cd", "SETT");
    for (HoldingsStatement.Line line : statement.lines()) {
      ElementBuilder balance = body.at("BalForAcct").put("FinInstrmId/ISIN", line.isin());
      balance.put("AggtBal/ShrtLngInd", line.titles() < 0 ? "SHOR" : "LONG");
      IsoValues.quantity(balance.at("AggtBal/Qty/Qty/Qty"), titles(line.titles()));
      IsoValues.quantity(balance.at("AvlblBal/Qty/Qty"), titles(line.available()));
      IsoValues.quantity(balance.at("NotAvlblBal/Qty"), titles(line.unavailable()));
      for (HoldingsStatement.SubBalance part : line.subBalances()) {
        ElementBuilder breakdown =
            balance.at("BalBrkdwn").put("SubBalTp/Cd", part.restriction().code());
        IsoValues.quantity(breakdown.at("Qty/Qty/Qty"), titles(part.titles()));
      }
    }
    return body;
  }

  static ElementBuilder transactions(TransactionsStatement statement) {
    ElementBuilder body = page(TRANSACTIONS, statement.page(), statement.lines());
    LocalDate date = IsoValues.date(statement.page().date());
    body.at("StmtGnlDtls")
        .put("StmtPrd/FrDtToDt/FrDt", IsoValues.date(statement.page().from()))
        .put("StmtPrd/FrDtToDt/ToDt", date)
        .put("StmtBsis/Cd", "SETT");
    Map<Isin, ElementBuilder> securities = new HashMap<>();
    for (TransactionsStatement.Line line : statement.lines()) {
      ElementBuilder security =
          securities.computeIfAbsent(
              line.isin(), isin -> body.at("FinInstrmDtls").put("FinInstrmId/ISIN", isin));
      ElementBuilder details = details(security.at("Tx"), line.reference(), line.folio());
      details.put("FctvSttlmDt/Dt", line.dateOn(statement.page()));
      TradeElements.direction(details, line.movement(), line.amount());
      IsoValues.quantity(details.at("PstngQty/Qty"), titles(line.titles()));
      IsoValues.settlementAmount(details, "PstngAmt", line.amount(), line.movement());
    }
    return body;
  }

  static ElementBuilder pending(PendingStatement statement) {
    ElementBuilder body = page(PENDING, statement.page(), statement.lines());
    body.at("StmtGnlDtls")
        .put("StmtDtTm/Dt", IsoValues.date(statement.page().date()))
        .put("StmtStr", "TRAN");
    for (PendingStatement.Line line : statement.lines()) {
      Terms terms = line.terms();
      ElementBuilder transaction = body.at("Txs");
      ElementBuilder details = details(transaction, terms.reference(), line.folio());
      TradeElements.direction(details, terms.movement(), terms.amount());
      TradeElements.security(details, terms.security());
      IsoValues.quantity(details.at("PstngQty/Qty"), IsoValues.ofPart(line.remaining()));
      IsoValues.settlementAmount(details, "PstngAmt", line.remaining().amount(), terms.movement());
      TradeElements.dates(details, terms);
      TradeElements.parties(details, terms);
      status(transaction.at("StsAndRsn"), line.status());
    }
    return body;
  }

  private static void status(ElementBuilder choice, StatusLine line) {
    switch (line.code()) {
      case MATCHED, UNMATCHED -> StatusElements.write(choice.at("MtchgSts"), "MTCH", line);
      case PENDING, FAILING -> StatusElements.write(choice.at("SttlmSts"), "SETT", line);
      case ACCEPTED, CANCELLED -> StatusElements.write(choice.at("InstrPrcgSts"), "IPRC", line);
      default -> StatusElements.write(choice, "", line);
    }
  }

  private static ElementBuilder page(Definition definition, Page page, List<?> lines) {
    ElementBuilder body = ElementBuilder.of(definition).text("SfkpgAcct/Id", page.account(), 35);
    IsoValues.page(body.at("Pgntn"), page);
    body.at("StmtGnlDtls")
        .put("RptNb/Lng", Digits.padded(Math.floorMod(page.statement(), 100_000), 5))
        .id("StmtId", id(page))
        .text("QryRef", page.request(), 35)
        .put("Frqcy/Cd", page.frequency())
        .put("UpdTp/Cd", "COMP")
        .put("ActvtyInd", !lines.isEmpty());
    return body;
  }

  private static ElementBuilder details(ElementBuilder transaction, String reference, Folio folio) {
    transaction.id("AcctOwnrTxId", reference).put("MktInfrstrctrTxId", folio);
    return transaction.at("TxDtls").put("TxActvty/Cd", "SETT");
  }

  private static Quantity titles(long count) {
    return new Quantity(Quantity.Kind.UNITS, BigDecimal.valueOf(count).abs());
  }
}
