package boveda.messages.mx.out;

import static java.util.Objects.requireNonNull;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.ElementBuilder;
import boveda.messages.mx.binding.IsoTexts;
import boveda.settlement.cash.CashAdvice;
import boveda.settlement.desk.Letter;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import boveda.settlement.query.CashReport;
import boveda.settlement.query.StatementType;
import boveda.settlement.statement.CashStatement;
import boveda.settlement.statement.Page;
import com.prowidesoftware.swift.model.mx.dic.BankToCustomerAccountReportV13;
import com.prowidesoftware.swift.model.mx.dic.BankToCustomerDebitCreditNotificationV13;
import com.prowidesoftware.swift.model.mx.dic.BankToCustomerStatementV13;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A movement of a member's cash (camt.054), its statement (camt.053) and its interim report
 * (camt.052).
 */
final class CashReports {
  static final Definition ADVICE =
      Definition.of(
          "camt.054", "BkToCstmrDbtCdtNtfctn", BankToCustomerDebitCreditNotificationV13.class);
  private static final Definition STATEMENT =
      Definition.of("camt.053", "BkToCstmrStmt", BankToCustomerStatementV13.class);

  private static final Definition INTERIM =
      Definition.of("camt.052", "BkToCstmrAcctRpt", BankToCustomerAccountReportV13.class);

  private CashReports() {}

  static ElementBuilder advice(Letter letter, CashAdvice advice) {
    ElementBuilder body = report(ADVICE, letter);
    ElementBuilder notification = body.at("Ntfctn").put("Id", letter.reference());
    account(notification, advice.account(), advice.amount());
    ElementBuilder entry =
        entry(notification, advice.folio(), advice.amount(), advice.valueDate(), false);
    details(entry, advice.related(), advice.amount())
        .text("RltdPties/Dbtr/Pty/Nm", advice.orderingParty(), 140);
    entry.text("AddtlNtryInf", advice.narrative(), 500);
    return body;
  }

  static ElementBuilder statement(Letter letter, CashStatement statement) {
    ElementBuilder body = report(STATEMENT, letter);
    Page page = statement.page();
    ElementBuilder element = page(body, "Stmt", statement);
    balance(
        element,
        "OPBD",
        page.number() > 1,
        statement.opening(),
        page.number() > 1 ? page.date() : page.from());
    balance(element, "CLBD", !page.last(), statement.closing(), page.date());
    return body;
  }

  /** The opening balance is on the first page, and the latest and the totals on the last. */
  static ElementBuilder requested(Letter letter, CashReport report) {
    CashStatement statement = report.statement();
    if (report.type() == StatementType.CUSTOMER_CASH) {
      return statement(letter, statement);
    }
    ElementBuilder body = report(INTERIM, letter);
    Page page = statement.page();
    ElementBuilder element = page(body, "Rpt", statement).put("CreDtTm", letter.at());
    if (page.number() == 1) {
      balance(element, "OPBD", false, statement.opening(), page.from());
    }
    if (page.last()) {
      balance(
          element,
          requireNonNull(page.requested()).intraday() ? "ITBD" : "CLBD",
          false,
          statement.closing(),
          page.date());
      turnover(element.at("TxsSummry/TtlCdtNtries"), report.credits());
      turnover(element.at("TxsSummry/TtlDbtNtries"), report.debits());
    }
    return body;
  }

  /** All that a page has but its balances. */
  private static ElementBuilder page(ElementBuilder body, String name, CashStatement statement) {
    Page page = statement.page();
    body.text("GrpHdr/OrgnlBizQry/MsgId", page.request(), 35);
    ElementBuilder element =
        body.at(name)
            .id("Id", StatementDocuments.id(page))
            .put("ElctrncSeqNb", BigDecimal.valueOf(page.statement()));
    IsoValues.page(element.at(name + "Pgntn"), page);
    account(element, page.account(), statement.opening());
    for (CashStatement.Line line : statement.lines()) {
      ElementBuilder entry =
          entry(element, line.folio(), line.amount(), line.dateOn(page), line.trade());
      details(entry, line.reference(), line.amount());
    }
    return element;
  }

  private static void turnover(ElementBuilder element, CashReport.Turnover turnover) {
    element.put("NbOfNtries", turnover.count()).put("Sum", turnover.sum());
  }

  private static ElementBuilder report(Definition definition, Letter letter) {
    return ElementBuilder.of(definition)
        .put("GrpHdr/MsgId", letter.reference())
        .put("GrpHdr/CreDtTm", letter.at());
  }

  private static void account(ElementBuilder parent, String account, Money held) {
    String id = IsoTexts.fitted(account, 34);
    parent.at("Acct").put("Id/Othr/Id", id.isEmpty() ? "NONREF" : id).put("Ccy", held.currency());
  }

  private static void balance(
      ElementBuilder statement, String type, boolean betweenPages, Money amount, LocalDate date) {
    ElementBuilder balance =
        statement
            .at("Bal")
            .put("Tp/CdOrPrtry/Cd", type)
            .put("Tp/SubTp/Cd", betweenPages ? "INTM" : null)
            .put("Dt/Dt", IsoValues.date(date));
    IsoValues.signed(balance, amount);
  }

  private static ElementBuilder entry(
      ElementBuilder parent, Folio folio, Money amount, LocalDate date, boolean trade) {
    ElementBuilder entry =
        parent
            .at("Ntry")
            .put("Sts/Cd", "BOOK")
            .put("BookgDt/Dt", IsoValues.date(date))
            .put("ValDt/Dt", date)
            .put("AcctSvcrRef", folio);
    IsoValues.signed(entry, amount);
    String transfer = amount.minor() < 0 ? "ICDT" : "RCDT";
    entry
        .at("BkTxCd/Domn")
        .put("Cd", trade ? "SECU" : "PMNT")
        .put("Fmly/Cd", trade ? "SETT" : transfer)
        .put("Fmly/SubFmlyCd", trade ? "TRAD" : "OTHR");
    return entry;
  }

  private static ElementBuilder details(ElementBuilder entry, String reference, Money amount) {
    ElementBuilder details = entry.at("NtryDtls/TxDtls").text("Refs/EndToEndId", reference, 35);
    IsoValues.signed(details, amount);
    return details;
  }
}
