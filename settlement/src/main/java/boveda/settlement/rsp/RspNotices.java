package boveda.settlement.rsp;

import boveda.settlement.desk.Context;
import boveda.settlement.desk.Reply;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.Market;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.model.Quantity;
import boveda.settlement.settings.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Confirms each leg to the member in its own standard, and reports it to Banco de México. */
public final class RspNotices {
  private static final String COLUMNS =
      "rsp,member,reference,account,isin,change,titles,amount,held,owed,sponsor,detail";
  private static final String OVERDUE_COLUMNS =
      "rsp,member,reference,account,isin,opened_at,borrowed,held,owed,sponsor,reason";

  /**
   * ISO's transaction types: auto-collateralisation, and any other operation with a central bank.
   */
  private static final String AUTOMATIC = "AUTO";

  private static final String REQUESTED = "CNCB";

  private final Context context;
  private final Market market;
  private final Chain chain;

  public RspNotices(Context context, Market market) {
    this.context = context;
    this.market = market;
    chain =
        new Chain(
            context.settings().get(Rules.DEPOSITORY_BIC),
            SettlementParty.of(context.settings().get(Rules.BANXICO_BIC), null),
            null);
  }

  /** Titles against payment, with Banco de México as the counterparty. */
  void confirm(Rsp rsp, Movement movement, long titles, long centavos, Channel channel) {
    Portion settled = new Portion(Quantity.units(titles), Money.centavos(centavos));
    Portion none = new Portion(Quantity.units(0), Money.centavos(0));
    Terms terms =
        Terms.builder()
            .reference(rsp.opening().reference())
            .movement(movement)
            .account(rsp.account().value())
            .transactionType(rsp.opening().automatic() ? AUTOMATIC : REQUESTED)
            .security(SecurityId.of(rsp.isin()))
            .quantity(settled.quantity())
            .amount(settled.amount())
            .tradeDate(rsp.opening().at().toLocalDate())
            .settlementDate(context.clock().today())
            .chain(chain)
            .build();
    context
        .notifier()
        .send(
            Party.of(rsp.member()),
            new Reply(channel, market.member(rsp.member()).orElseThrow().protocol()),
            new Confirmation(rsp.folio(), null, terms, context.clock().now(), settled, none, none));
  }

  /** Reports a change by so many titles and centavos, with what the repo stands at after it. */
  void report(Rsp rsp, String change, long titles, long centavos, String detail) {
    List<String> row =
        Cells.row(
            rsp.folio(),
            rsp.member(),
            rsp.opening().reference(),
            rsp.account(),
            rsp.isin(),
            change,
            titles,
            Money.centavos(centavos),
            rsp.held(),
            Money.centavos(rsp.owed()),
            rsp.opening().sponsor(),
            detail);
    context.notifier().report(Party.of(rsp.member()), "rsp", COLUMNS, List.of(row));
    context.notifier().report(Party.BANXICO, "rsp", COLUMNS, List.of(row));
  }

  /** Banco de México gets them all, and each member and sponsor its own. */
  void reportOverdue(List<Rsp> overdue, Function<Rsp, String> reason) {
    Map<Party, List<List<String>>> reports = new TreeMap<>();
    for (Rsp rsp : overdue) {
      Rsp.Opening opening = rsp.opening();
      List<String> row =
          Cells.row(
              rsp.folio(),
              rsp.member(),
              opening.reference(),
              rsp.account(),
              rsp.isin(),
              opening.at(),
              Money.centavos(opening.borrowed()),
              rsp.held(),
              Money.centavos(rsp.owed()),
              opening.sponsor(),
              reason.apply(rsp));
      Stream.concat(
              Stream.of(Party.BANXICO, Party.of(rsp.member())),
              Stream.ofNullable(opening.sponsor()).map(Party::of))
          .forEach(party -> reports.computeIfAbsent(party, unused -> new ArrayList<>()).add(row));
    }
    reports.forEach(
        (party, rows) -> context.notifier().report(party, "rsp-overdue", OVERDUE_COLUMNS, rows));
  }
}
