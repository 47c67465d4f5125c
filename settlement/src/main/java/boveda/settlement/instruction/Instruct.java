package boveda.settlement.instruction;

import boveda.settlement.desk.Command;

/** A new settlement instruction: an MT540-543, a sese.023 or a line of the layout. */
public record Instruct(Terms terms) implements Command {
  @Override
  public String reference() {
    return terms.reference();
  }

  @Override
  public Kind kind() {
    return terms.repo() == null ? Kind.INSTRUCTION : Kind.REPO;
  }
}
