package boveda.settlement.instruction;

import boveda.settlement.desk.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A settlement instruction: an MT540-543, a sese.023 or a line of the layout.
 *
 * @param preadvices the earlier instructions that it links to, and so may release
 * @param cashAccount the cash account that it names, which must be the member's own
 * @param linkage the instructions that it settles with, after or before
 */
public record Instruct(
    Terms terms,
    List<PreadviceLink> preadvices,
    @Nullable String cashAccount,
    RestatedParties restated,
    Linkage linkage)
    implements Command {
  public Instruct {
    preadvices = List.copyOf(preadvices);
  }

  public Instruct(
      Terms terms,
      List<PreadviceLink> preadvices,
      @Nullable String cashAccount,
      RestatedParties restated) {
    this(terms, preadvices, cashAccount, restated, Linkage.NONE);
  }

  public Instruct(Terms terms, List<PreadviceLink> preadvices, @Nullable String cashAccount) {
    this(terms, preadvices, cashAccount, RestatedParties.NONE);
  }

  public Instruct(Terms terms, List<PreadviceLink> preadvices) {
    this(terms, preadvices, null);
  }

  /** An instruction that links to no other. */
  public Instruct(Terms terms) {
    this(terms, List.of());
  }

  public Instruct with(Linkage other) {
    return new Instruct(terms, preadvices, cashAccount, restated, other);
  }

  @Override
  public String reference() {
    return terms.reference();
  }

  @Override
  public Kind kind() {
    return terms.repo() == null ? Kind.INSTRUCTION : Kind.REPO;
  }
}
