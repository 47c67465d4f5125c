package boveda.settlement.custody.debt;

import boveda.settlement.custody.order.OrderChanges;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.Terms;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.market.Market;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Movement;
import boveda.settlement.settings.Rules;
import java.util.List;

/** Keeps a member that owes a security from delivering it: the titles would be other members'. */
public final class DeliveryStops {
  private final Context context;
  private final Market market;
  private final Instructions instructions;
  private final TitleDebts debts;
  private final OrderChanges changes;

  public DeliveryStops(
      Context context,
      Market market,
      Instructions instructions,
      TitleDebts debts,
      OrderChanges changes) {
    this.context = context;
    this.market = market;
    this.instructions = instructions;
    this.debts = debts;
    this.changes = changes;
  }

  /** Puts the member's open deliveries abroad on hold. */
  public void holdOpenDeliveries(TitleDebt debt) {
    for (Instruction delivery :
        instructions.open(
            open ->
                open.route() == Route.CROSS_BORDER
                    && open.releasedTitles() > 0
                    && open.member().equals(debt.account().member())
                    && stops(debt, open))) {
      hold(delivery);
    }
  }

  /** Holds a delivery that only its member's own hold had stopped, once that is denied. */
  public void holdIfLive(Folio folio) {
    Instruction order = instructions.get(folio);
    if (order.releasedTitles() > 0 && isStopped(order)) {
      hold(order);
    }
  }

  private void hold(Instruction delivery) {
    instructions.put(
        changes.setHold(delivery, true),
        List.of(
            new StatusLine(
                StatusCode.PENDING,
                Code.PREA.because("it is on hold because you owe titles of its security"))));
  }

  boolean isStopped(Instruction order) {
    return debts.of(order.member()).stream().anyMatch(debt -> stops(debt, order));
  }

  /** Refuses a delivery, here or abroad, unless it goes to the account that owes the titles. */
  public void check(MemberId member, Instruct command) {
    Terms terms = command.terms();
    for (TitleDebt debt : debts.of(member)) {
      if (terms.movement() == Movement.DELIVER
          && !(terms.chain().place().sameInstitution(context.settings().get(Rules.DEPOSITORY_BIC))
              && debt.account().value().equals(terms.chain().agent().account()))
          && new TermsCheck(market, terms)
              .security()
              .filter(security -> security.isin().equals(debt.isin()))
              .isPresent()) {
        throw refusal(debt);
      }
    }
  }

  /** Refuses the release of a delivery. */
  public void check(MemberId member, Modify command) {
    for (TitleDebt debt : debts.of(member)) {
      for (Modify.Change change : command.changes()) {
        if (Boolean.FALSE.equals(change.held())
            && stops(debt, instructions.named(member, change.target(), change.folio()))) {
          throw refusal(debt);
        }
      }
    }
  }

  private static boolean stops(TitleDebt debt, Instruction instruction) {
    return instruction.delivers() && instruction.isin().equals(debt.isin());
  }

  private static Refusal refusal(TitleDebt debt) {
    return new Refusal(
        Code.DQUA,
        "account "
            + debt.account()
            + " owes "
            + debt.titles()
            + " titles of "
            + debt.isin()
            + "; none can be delivered until it is square");
  }
}
