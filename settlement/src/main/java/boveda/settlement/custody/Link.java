package boveda.settlement.custody;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.foreign.Charges;
import boveda.settlement.foreign.Earmarks;
import boveda.settlement.foreign.ForeignCash;
import boveda.settlement.foreign.ForeignRules;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Route;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.market.Market;
import boveda.settlement.market.Security;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The services that the link's parts work with, gathered so that each part need not list them all.
 */
public record Link(
    Context context,
    Market market,
    OperatingDay day,
    Ledger ledger,
    Instructions instructions,
    Exceptions exceptions,
    Orders orders,
    Treatments treatments,
    Earmarks earmarks,
    Charges charges,
    ForeignCash cash,
    StampDuties duties,
    Holds holds,
    Realignments realignments) {

  Security security(Instruction instruction) {
    return market.security(instruction.isin()).orElseThrow();
  }

  /**
   * Refuses a message about any account but the omnibus. The custodian may write it with a prefix.
   */
  void requireOmnibus(String account) {
    String omnibus = context.settings().get(ForeignRules.ACCOUNT);
    if (!ForeignRules.isOmnibus(account, omnibus)) {
      throw new Refusal(
          Code.SAFE, "it is about account " + account + ", and the omnibus account is " + omnibus);
    }
  }

  /** The cross-border instruction with this folio, if there is one. */
  Optional<Instruction> instruction(String folio) {
    return Folio.parse(folio)
        .flatMap(instructions::find)
        .filter(found -> found.route() == Route.CROSS_BORDER);
  }

  /** The same, once the custodian has been given it. */
  Optional<Instruction> ordered(String folio) {
    return instruction(folio).filter(found -> orders.get(found.folio()).orderedAt() != null);
  }

  /** Our request with this reference, if there is one. */
  Optional<CustodianRequest> request(@Nullable String reference) {
    return Optional.ofNullable(reference)
        .flatMap(known -> context.records().find(CustodianRequest.class, known));
  }
}
