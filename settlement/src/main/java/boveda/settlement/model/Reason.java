package boveda.settlement.model;

/**
 * Why something was refused or is waiting.
 *
 * @param code an ISO reason code: one of {@link Code}, or whichever the custodian gave
 * @param text a sentence that a person can act on; empty where the code says it all
 */
public record Reason(String code, String text) {
  public boolean is(Code expected) {
    return code.equals(expected.name());
  }
}
