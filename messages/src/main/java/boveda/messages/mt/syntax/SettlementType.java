package boveda.messages.mt.syntax;

import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import java.util.List;

/** One of the four kinds of settlement, which number both MT540-543 and MT544-547. */
public record SettlementType(Movement movement, Payment payment) {
  private static final int FIRST_INSTRUCTION = 540;
  private static final int FIRST_CONFIRMATION = 544;

  public static SettlementType of(Terms terms) {
    return new SettlementType(terms.movement(), terms.payment());
  }

  /** From the three digits of an instruction or a confirmation. */
  public static SettlementType of(String type) {
    int offset = (Integer.parseInt(type) - FIRST_INSTRUCTION) % 4;
    return new SettlementType(
        offset < 2 ? Movement.RECEIVE : Movement.DELIVER,
        offset % 2 == 0 ? Payment.FREE : Payment.AGAINST);
  }

  public String instruction() {
    return Integer.toString(FIRST_INSTRUCTION + offset());
  }

  public String confirmation() {
    return Integer.toString(FIRST_CONFIRMATION + offset());
  }

  /** The qualifier of the other side's agent. */
  public String agent() {
    return movement == Movement.RECEIVE ? "DEAG" : "REAG";
  }

  /** The qualifier of the party between this agent and its client. */
  public String custodian() {
    return movement == Movement.RECEIVE ? "DECU" : "RECU";
  }

  /** The qualifiers of any further parties between them. */
  public List<String> intermediaries() {
    return movement == Movement.RECEIVE ? List.of("DEI1", "DEI2") : List.of("REI1", "REI2");
  }

  /** The qualifier of the party that this agent acts for. */
  public String client() {
    return movement == Movement.RECEIVE ? "SELL" : "BUYR";
  }

  private int offset() {
    return (movement == Movement.RECEIVE ? 0 : 2) + (payment == Payment.FREE ? 0 : 1);
  }
}
