package boveda.settlement.domestic;

import boveda.settlement.cycle.Trade;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Route;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import java.util.List;

/**
 * A domestic deal that is matched, due and not finished, for those outside a cycle.
 *
 * @param receipt the same as the delivery where one instruction is both sides
 * @param prerequisites the instructions that its links make it settle with or after
 */
public record WaitingDeal(
    Instruction delivery, Instruction receipt, Trade trade, List<Folio> prerequisites) {
  /** Oldest first. A deposit into the vault waits for the operator, so it is left out. */
  public static List<WaitingDeal> all(Instructions instructions, Links links) {
    LinkedDeals linked = new LinkedDeals(instructions, links);
    return instructions
        .open(
            open ->
                open.awaitsSettlement()
                    && open.route() != Route.CROSS_BORDER
                    && open.route() != Route.DEPOSIT
                    && Deal.isLedBy(open))
        .stream()
        .map(lead -> Deal.of(lead, instructions))
        .map(
            deal ->
                new WaitingDeal(
                    deal.delivery(),
                    deal.receipt(),
                    deal.trade(),
                    linked.binds(deal) ? linked.prerequisites(deal) : List.of()))
        .toList();
  }

  public MemberId seller() {
    return delivery.member();
  }

  public MemberId buyer() {
    return receipt.member();
  }

  public boolean involves(MemberId member) {
    return seller().equals(member) || buyer().equals(member);
  }

  /** Its one or two instructions. */
  public List<Instruction> sides() {
    return new Deal(delivery, receipt).instructions();
  }

  public boolean isFree() {
    return new Deal(delivery, receipt).isFree();
  }

  /** The titles that are still to be delivered, those on hold included. */
  public long titles() {
    return delivery.progress().remaining();
  }

  /** The centavos that are still to be paid. */
  public long centavos() {
    return trade.cashFor(titles());
  }

  public BalanceKey source() {
    return BalanceKey.of(trade.deliverer(), trade.isin());
  }

  public BalanceKey destination() {
    return BalanceKey.of(trade.receiver(), trade.isin());
  }
}
