package boveda.messages.mt.write;

import boveda.settlement.desk.Letter;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Digits;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Quantity;
import boveda.settlement.statement.HoldingsStatement;
import boveda.settlement.statement.Page;
import boveda.settlement.statement.PendingStatement;
import boveda.settlement.statement.TransactionsStatement;
import java.util.List;

/** MT535, MT536 and MT537: one page of an account's statement. */
public final class SecuritiesStatements {
  /** Field 13A has three characters, so the numbers start again after 999. */
  private static final int MAX_STATEMENT_NUMBER = 999;

  private SecuritiesStatements() {}

  public static FinBuilder holdings(Letter letter, HoldingsStatement statement) {
    Page page = statement.page();
    FinBuilder fin = general("535", letter, page).date("STAT", page.date());
    complete(fin, page).field("22F", "STTY", "CUST").field("22F", "STBA", "SETT");
    activity(fin, page, statement.lines()).field("17B", "CONS", "N").end();
    if (statement.lines().isEmpty()) {
      return fin;
    }
    fin.start("SUBSAFE");
    for (HoldingsStatement.Line line : statement.lines()) {
      fin.start("FIN")
          .security(SecurityId.of(line.isin()))
          .field("93B", "AGGR", units(line.titles()))
          .field("93B", "AVAI", units(line.available()))
          .field("93B", "NAVL", units(line.unavailable()));
      for (HoldingsStatement.SubBalance part : line.subBalances()) {
        fin.start("SUBBAL").field("93B", part.restriction().code(), units(part.titles())).end();
      }
      fin.end();
    }
    return fin.end();
  }

  public static FinBuilder transactions(Letter letter, TransactionsStatement statement) {
    Page page = statement.page();

    FinBuilder fin =
        general("536", letter, page)
            .field("69A", "STAT", FinValues.date(page.from()) + "/" + FinValues.date(page.date()));
    complete(fin, page).field("22F", "STBA", "SETT");
    activity(fin, page, statement.lines()).field("17B", "CONS", "N").end();
    if (statement.lines().isEmpty()) {
      return fin;
    }
    fin.start("SUBSAFE");
    for (TransactionsStatement.Line line : statement.lines()) {
      fin.start("FIN").security(SecurityId.of(line.isin()));
      transaction(fin, line.reference(), line.folio())
          .quantity("PSTA", Quantity.units(line.titles()))
          .amount("PSTA", line.amount())
          .field("22F", "TRAN", "SETT")
          .direction(line.movement(), line.amount() == null ? Payment.FREE : Payment.AGAINST)
          .date("ESET", line.dateOn(page))
          .end();
      fin.end().end();
    }
    return fin.end();
  }

  public static FinBuilder pending(Letter letter, PendingStatement statement) {
    Page page = statement.page();
    FinBuilder fin = general("537", letter, page).date("STAT", page.date());
    complete(fin, page).field("22H", "STST", "STAT");
    activity(fin, page, statement.lines()).end();
    for (PendingStatement.Line line : statement.lines()) {
      Terms terms = line.terms();
      StatusSequence.start(fin, line.status());
      transaction(fin, terms.reference(), line.folio())
          .security(terms.security())
          .quantity("PSTA", line.remaining().quantity())
          .amount("PSTA", line.remaining().amount())
          .field("22F", "TRAN", "SETT")
          .field("22F", "SETR", terms.transactionType())
          .direction(terms.movement(), terms.payment())
          .date("SETT", terms.settlementDate())
          .date("TRAD", terms.tradeDate())
          .end();
      fin.end().end();
    }
    return fin;
  }

  private static FinBuilder general(String type, Letter letter, Page page) {
    String more = !page.last() ? "MORE" : page.number() == 1 ? "ONLY" : "LAST";
    return new FinBuilder(type)
        .start("GENL")
        .field("28E", page.number() + "/" + more)
        .field(
            "13A",
            "STAT",
            Digits.padded(Math.floorMod(page.statement() - 1, MAX_STATEMENT_NUMBER) + 1L, 3))
        .identification(letter, "NEWM");
  }

  private static String units(long titles) {
    return FinValues.quantity(Quantity.units(titles));
  }

  private static FinBuilder complete(FinBuilder fin, Page page) {
    return fin.field("22F", "SFRE", page.frequency()).field("22F", "CODE", "COMP");
  }

  private static FinBuilder activity(FinBuilder fin, Page page, List<?> lines) {
    return fin.link("RELA", page.request())
        .account(page.account())
        .field("17B", "ACTI", lines.isEmpty() ? "N" : "Y");
  }

  /** Starts TRAN, and TRANSDET in it. */
  private static FinBuilder transaction(FinBuilder fin, String reference, Folio folio) {
    return fin.start("TRAN")
        .link("RELA", reference)
        .link("MITI", folio.toString())
        .start("TRANSDET");
  }
}
