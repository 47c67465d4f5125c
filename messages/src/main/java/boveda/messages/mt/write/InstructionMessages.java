package boveda.messages.mt.write;

import static java.util.Objects.requireNonNull;

import boveda.messages.mt.syntax.SettlementType;
import boveda.settlement.custody.CustodianChange;
import boveda.settlement.custody.CustodianOrder;
import boveda.settlement.desk.Letter;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.PreadviceLink;
import boveda.settlement.instruction.StatedTerms;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Digits;
import org.jspecify.annotations.Nullable;

/** MT540-543 and MT530: what an account's owner sends to whoever keeps the account. */
public final class InstructionMessages {
  private InstructionMessages() {}

  /** A member's new instruction. */
  public static FinBuilder instruction(Instruct instruct) {
    FinBuilder fin = newInstruction(instruct.terms(), instruct.linkage());
    for (PreadviceLink link : instruct.preadvices()) {
      fin.start("LINK");
      if (link.kind() == PreadviceLink.Kind.INFORMATION) {
        fin.field("22F", "LINK", "INFO");
      }
      fin.reference(link.kind() == PreadviceLink.Kind.PREADVICE ? "PREA" : "PREV", link.reference())
          .end();
    }
    return body(fin, instruct.terms(), false);
  }

  /** The depository's order, or its cancellation, with the daylight indicator. */
  public static FinBuilder order(Letter letter, CustodianOrder order) {
    Terms terms = order.terms();
    FinBuilder fin =
        order.cancellation()
            ? general(terms).identification(letter, "CANC").link("PREV", terms.reference())
            : newInstruction(terms, order.linkage());
    return body(fin, terms, true);
  }

  public static FinBuilder change(Letter letter, CustodianChange request) {
    Modify.Change change = request.change();
    FinBuilder fin =
        new FinBuilder("530")
            .start("GENL")
            .identification(letter, "NEWM")
            .account(request.account())
            .end();
    fin.start("REQD").reference("PREV", change.target());
    if (change.priority() != null) {
      priority(fin, change.priority());
    }
    partial(fin, "PRTL", change.partial());
    if (change.held() != null) {
      fin.field("22F", "SETT", change.held() ? "NPRE" : "YPRE");
    }
    Linkage linkage = change.linked().isEmpty() ? change.unlinked() : change.linked();
    if (!linkage.isEmpty()) {
      fin.field("22F", "LINK", change.linked().isEmpty() ? "UNLK" : "LINK");
      LinkSequences.links(fin, linkage);
    }
    fin.end();
    for (StatedTerms part : change.stated()) {
      fin.start("ADDINFO")
          .reference("PREV", change.target())
          .security(requireNonNull(part.security()))
          .quantity("SETT", requireNonNull(part.quantity()))
          .end();
    }
    return fin;
  }

  private static FinBuilder general(Terms terms) {
    return new FinBuilder(SettlementType.of(terms).instruction()).start("GENL");
  }

  private static FinBuilder newInstruction(Terms terms, Linkage linkage) {
    FinBuilder fin =
        general(terms)
            .reference("SEME", terms.reference())
            .field("23G", terms.conditions().held() ? "PREA" : "NEWM");
    LinkSequences.counts(fin, linkage);
    LinkSequences.links(fin, linkage);
    return fin;
  }

  private static FinBuilder body(FinBuilder fin, Terms terms, boolean daylight) {
    MatchingDetails.links(fin, terms)
        .end()
        .start("TRADDET")
        .date("SETT", terms.settlementDate())
        .date("TRAD", terms.tradeDate())
        .security(terms.security());
    if (terms.conditions().priority() != Conditions.NORMAL_PRIORITY) {
      priority(fin, terms.conditions().priority());
    }
    indicators(MatchingDetails.cumEx(fin, terms), terms, true);
    fin.memberText("SPRO", terms.narrative()).end();
    fin.start("FIAC").quantity("SETT", terms.quantity()).account(terms.account()).end();
    partial(SettlementDetails.start(fin, terms), "STCO", terms.conditions().partial());
    indicators(fin, terms, false);
    if (daylight) {
      fin.field("22F", "RTGS", "YRTG");
    }
    return SettlementDetails.finish(fin, terms, "SETT", terms.amount());
  }

  private static void indicators(FinBuilder fin, Terms terms, boolean ofTrade) {
    terms.carried().indicators().stream()
        .filter(one -> one.kind().isOfTrade() == ofTrade && SettlementDetails.fits(one))
        .forEach(fin::indicator);
  }

  private static void priority(FinBuilder fin, int priority) {
    fin.field("22F", "PRIR", Digits.padded(priority, 4));
  }

  private static void partial(FinBuilder fin, String qualifier, @Nullable Boolean partial) {
    if (partial != null) {
      fin.field("22F", qualifier, partial ? "PART" : "NPAR");
    }
  }
}
