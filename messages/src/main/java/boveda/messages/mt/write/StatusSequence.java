package boveda.messages.mt.write;

import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.model.Code;
import boveda.settlement.model.Reason;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sequence STAT, with the reason codes that each status allows. */
public final class StatusSequence {
  private static final int TEXT_LINES = 6;
  private static final String WAITING =
      "ADEA AWMO AWSH BATC BENO BLOC BOTH CAIS CDLR CERT CHAS CLAC CLHT CMON COLL CPEC CSDH CVAL"
          + " CYCL DENO DEPO DISA DKNY DOCC DOCY FLIM FROZ GLOB IAAD INBC INCA LAAW LACK LALO LATE"
          + " LINK LIQU MINO MONY MUNO NCON NEWI NOFX PART PHCK PHSE PRCY PREA PREL PRSY REFS REGT SBLO"
          + " SDUT SETS YCOL";

  /** By status code. One that is not here, such as MACH, takes no reason at all. */
  private static final Map<String, Set<String>> ALLOWED =
      Map.of(
          "REPR",
          codes("BATC CASH DDAT DDEA DEPT DMON DQUA DSEC DTRD ICAG ICUS IEXE NCRR REFE SAFE SETR"),
          "PACK",
          codes("ADEA CDCY CDRE CDRG LATE NSTP RQWV SMPG"),
          "REJT",
          codes(
              "ADEA BATC CAEV CASH CASY DDAT DDEA DEPT DMON DQUA DSEC DTRD ICAG ICUS IEXE IIND INPS"
                  + " INVE INVL LATE MINO MUNO NCRR NRGM NRGN PHYS PLCE PLIS REFE RTGS SAFE SDUT SETR SETS TXST"),
          "CAND",
          codes("BYIY CANI CANS CANT CANZ CORP CSUB CTHP CXLR SCEX"),
          "NMAT",
          codes(
              "ADEA CLAT CMIS CPCA DCMX DDAT DDEA DELN DEPT DMCT DMON DQUA DSEC DTRA DTRD FRAP ICAG ICUS IEXE"
                  + " IIND INPS INVE LATE LEOG NCRR NMAS PHYS PLCE PLIS PODU REGD REPO RTGS SAFE SETR SETS TERM TXST"),
          "PEND",
          codes(WAITING + " FUTU NMAS REFU TAMM"),
          "PENF",
          codes(WAITING + " BYIY CANR CLAT MLAT OBJT STCD"),
          "CANP",
          codes("ADEA CDAC CDCY CDRE CDRG CONF INBC"),
          "MOPN",
          codes("ADEA CDCY CDRE CDRG CONF"),
          "DEND",
          codes("ADEA CDCY CDRE CDRG DCAN DPRG DREP DSET LATE"));

  private static final Set<String> QUALIFIERS = codes("CPRC INMH IPRC MTCH RPRC SETT TPRC");

  private StatusSequence() {}

  /** Starts the sequence, and leaves it open. */
  static FinBuilder start(FinBuilder fin, StatusLine line) {
    return start(fin, line, line.reason() == null ? List.of() : List.of(line.reason()));
  }

  /**
   * One status with all its reasons. Those of a proprietary status go as text, under its scheme.
   */
  public static FinBuilder start(FinBuilder fin, StatusLine line, List<Reason> reasons) {
    if (line.code() != StatusCode.PROPRIETARY) {
      return start(fin, line.code(), reasons);
    }
    StatusLine.Original status = line.asProprietary();
    String qualifier = QUALIFIERS.contains(status.qualifier()) ? status.qualifier() : "IPRC";
    fin.start("STAT").field("25D", ":" + qualifier + "/" + status.scheme() + "/" + status.code());
    for (Reason reason : reasons) {
      fin.start("REAS")
          .field(
              "24B",
              ":"
                  + (ALLOWED.containsKey(status.code()) ? status.code() : "PPRC")
                  + "/"
                  + status.scheme()
                  + "/NARR")
          .narrative("70D", "REAS", withCode(reason), TEXT_LINES)
          .end();
    }
    return fin;
  }

  static FinBuilder start(FinBuilder fin, StatusCode status, List<Reason> reasons) {
    return start(fin, status.qualifier(), status, reasons);
  }

  /** The status's code under another qualifier. */
  public static FinBuilder start(
      FinBuilder fin, String qualifier, StatusCode status, List<Reason> reasons) {
    fin.start("STAT").field("25D", qualifier, status.code());
    Set<String> allowed =
        status == StatusCode.PROCESSING_PENDING ? Set.of() : ALLOWED.get(status.code());
    if (allowed == null) {
      return fin;
    }
    for (Reason reason : reasons) {
      boolean coded = allowed.contains(reason.code());

      fin.start("REAS")
          .field("24B", status.code(), coded ? reason.code() : Code.NARR.name())
          .narrative("70D", "REAS", coded ? reason.text() : withCode(reason), TEXT_LINES)
          .end();
    }
    return fin;
  }

  public static boolean takesReasons(StatusCode status) {
    return status == StatusCode.PROCESSING_PENDING || ALLOWED.containsKey(status.code());
  }

  private static String withCode(Reason reason) {
    return reason.is(Code.NARR) || reason.code().equals("OTHR")
        ? reason.text()
        : reason.code() + " " + reason.text();
  }

  private static Set<String> codes(String list) {
    return Set.of(list.split(" ", -1));
  }
}
