package boveda.settlement.custody;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.desk.Senders;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.Standing;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.Market;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/**
 * Books the custodian's confirmations and relays its statuses. What does not fit an order books
 * nothing.
 */
public final class CustodianReports {
  private final Market market;
  private final Instructions instructions;
  private final CrossBorderBooks books;

  public CustodianReports(
      Context context,
      Market market,
      OperatingDay day,
      Instructions instructions,
      CrossBorderBooks books) {
    this.market = market;
    this.instructions = instructions;
    this.books = books;
    context
        .handlers()
        .on(
            CustodianStatus.class,
            Senders.CUSTODIAN,
            status -> day.isLinkOpen(),
            (origin, status) -> relay(status));
    context
        .handlers()
        .on(
            CustodianConfirmation.class,
            Senders.CUSTODIAN,
            confirmation -> day.isLinkOpen(),
            (origin, confirmation) -> book(confirmation));
  }

  private void relay(CustodianStatus status) {
    Instruction instruction = ordered(status.related());
    for (StatusLine line : status.lines()) {
      if (!instructions.isOpen(instruction.folio())) {
        return;
      }
      Instruction open = instructions.get(instruction.folio());
      switch (line.code()) {
        case REJECTED -> books.end(open.with(new Standing(Status.REJECTED, line.reason(), true)));
        case CANCELLED, CANCELLATION_DONE -> books.end(open.cancelled(line.reason()));
        case MATCHED, PENDING, FAILING -> instructions.put(open.pending(line.reason()));
        default -> {}
      }
    }
  }

  private void book(CustodianConfirmation confirmation) {
    Instruction instruction = ordered(List.of(confirmation.related()));
    Terms terms = instruction.terms();
    Money cash = confirmation.settled().amount();
    if (!instruction.isOpen()
        || confirmation.reversal()
        || !confirmation.isin().equals(instruction.isin())
        || confirmation.movement() != terms.movement()
        || !Objects.equals(
            cash == null ? null : cash.currency(),
            terms.amount() == null ? null : terms.amount().currency())) {
      throw new Refusal(Code.NARR, "it does not agree with the open order " + instruction.folio());
    }
    long titles =
        market
            .security(instruction.isin())
            .orElseThrow()
            .titles(confirmation.settled().quantity())
            .filter(
                count ->
                    count.signum() > 0
                        && count.compareTo(BigInteger.valueOf(instruction.progress().remaining()))
                            <= 0)
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.DQUA,
                        "it confirms "
                            + confirmation.settled().quantity()
                            + ", and order "
                            + instruction.folio()
                            + " has "
                            + instruction.progress().remaining()
                            + " titles left"))
            .longValueExact();
    books.settle(instruction, titles, cash);
  }

  private Instruction ordered(List<String> references) {
    return references.stream()
        .flatMap(reference -> Folio.parse(reference).flatMap(instructions::find).stream())
        .filter(
            found ->
                found.route() == Route.CROSS_BORDER && found.status() != Status.PENDING_FUNDING)
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(Code.NRGN, "no order of ours has the reference " + references.get(0)));
  }
}
