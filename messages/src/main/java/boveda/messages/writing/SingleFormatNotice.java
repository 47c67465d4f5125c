package boveda.messages.writing;

import boveda.settlement.cash.TransferOrder;
import boveda.settlement.cash.TransferReturn;
import boveda.settlement.corporate.election.ElectionOrder;
import boveda.settlement.custody.CustodianChange;
import boveda.settlement.custody.CustodianOrder;
import boveda.settlement.custody.PositionReleased;
import boveda.settlement.desk.Done;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Tabular;
import boveda.settlement.foreign.ChargeNotice;
import boveda.settlement.query.NotResent;
import boveda.settlement.query.ResendReceipt;
import boveda.settlement.repo.margin.MarginCall;
import boveda.settlement.trust.TrustCover;
import java.util.List;

/**
 * A notice that is written in one format only, and the reason. Every other notice needs a row in
 * both the FIN and the ISO 20022 table, or {@code NoticeCoverageTest} fails the build.
 */
public record SingleFormatNotice(Class<? extends Notice> type, Format format, String reason) {
  /** The formats that notices are written in. */
  public enum Format {
    FIN,
    ISO_20022,
    JSON,
    SPEI,
    CSV
  }

  private static final String TO_SPEI = "It goes only to SPEI or SIAC";
  private static final String TO_CUSTODIAN = "It goes only to the custodian, whose link is FIN";

  public static final List<SingleFormatNotice> ALL =
      List.of(
          new SingleFormatNotice(
              Done.class,
              Format.JSON,
              "It answers a command that has no message in FIN or ISO 20022"),
          new SingleFormatNotice(
              TrustCover.class,
              Format.JSON,
              "The peaks trust is local to this market, and no standard describes its loans"),
          new SingleFormatNotice(
              ChargeNotice.class,
              Format.JSON,
              "One notice covers stamp duty, penalties and fees, with the control folio to quote in payment"),
          new SingleFormatNotice(
              PositionReleased.class,
              Format.JSON,
              "The receipt is already confirmed, and a second confirmation could be booked twice"),
          new SingleFormatNotice(
              NotResent.class, Format.JSON, "It answers the JSON command resend"),
          new SingleFormatNotice(
              ResendReceipt.class,
              Format.ISO_20022,
              "It answers an admi.006, and FIN has no such request"),
          new SingleFormatNotice(TransferOrder.class, Format.SPEI, TO_SPEI),
          new SingleFormatNotice(TransferReturn.class, Format.SPEI, TO_SPEI),
          new SingleFormatNotice(
              Tabular.class, Format.CSV, "It is a report, with columns of its own"),
          new SingleFormatNotice(CustodianOrder.class, Format.FIN, TO_CUSTODIAN),
          new SingleFormatNotice(CustodianChange.class, Format.FIN, TO_CUSTODIAN),
          new SingleFormatNotice(ElectionOrder.class, Format.FIN, TO_CUSTODIAN),
          new SingleFormatNotice(
              MarginCall.class,
              Format.ISO_20022,
              "It is always addressed as a colr.003, also to a member that uses FIN"));
}
