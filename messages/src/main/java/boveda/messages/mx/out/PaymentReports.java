package boveda.messages.mx.out;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.Draft;
import boveda.messages.mx.binding.Texts;
import boveda.settlement.cash.PaymentAdvice;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Refused;
import boveda.settlement.model.Reason;
import com.prowidesoftware.swift.model.mx.dic.FIToFIPaymentStatusReportV15;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The status of a payment order (pacs.002). */
final class PaymentReports {
  private static final Definition STATUS =
      Definition.of("pacs.002", "FIToFIPmtStsRpt", FIToFIPaymentStatusReportV15.class);

  /** The schema leaves the list open, so only codes of the payments list's form pass as its own. */
  private static final Pattern PAYMENT_CODE = Pattern.compile("[A-Z]{2}[0-9]{2}|NARR");

  private PaymentReports() {}

  static Draft status(Letter letter, PaymentAdvice advice) {
    Draft body = report(letter);
    String status =
        switch (advice.stage()) {
          case APPROVED -> "ACSP";
          case SETTLED -> "ACSC";
          case RETURNED -> "RJCT";
        };
    Draft transaction =
        transaction(body, advice.reference(), status).put("ClrSysRef", advice.folio());
    Figures.amount(transaction, "OrgnlTxRef/IntrBkSttlmAmt", advice.amount());
    if (advice.reason() != null) {
      reason(transaction.at("StsRsnInf"), advice.reason());
    }
    return body;
  }

  static Draft refused(Letter letter, Refused refused) {
    Draft body = report(letter);
    Draft transaction = transaction(body, refused.reference(), "RJCT");
    refused.reasons().forEach(reason -> reason(transaction.at("StsRsnInf"), reason));
    return body;
  }

  private static Draft report(Letter letter) {
    return Draft.of(STATUS)
        .put("GrpHdr/MsgId", letter.reference())
        .put("GrpHdr/CreDtTm", letter.at());
  }

  private static Draft transaction(Draft body, @Nullable String reference, String status) {
    return body.at("TxInfAndSts").id("OrgnlInstrId", reference).put("TxSts", status);
  }

  private static void reason(Draft draft, Reason reason) {
    draft.text(
        PAYMENT_CODE.matcher(reason.code()).matches() ? "Rsn/Cd" : "Rsn/Prtry", reason.code(), 35);
    Texts.pieces(reason.text(), 105, 3).forEach(piece -> draft.put("AddtlInf", piece));
  }
}
