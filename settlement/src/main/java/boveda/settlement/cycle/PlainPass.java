package boveda.settlement.cycle;

/** Needs no solver: starts from everything, takes out what does not fit, and refills. */
final class PlainPass {
  private PlainPass() {}

  static Selection select(Network network, long[] limits) {
    Selection selection = Selection.of(network, limits);
    Repair.apply(selection);
    Precedence.apply(selection, limits, Scale.of(network, limits, selection.value()).tie());
    Fill.apply(selection, limits);
    return selection;
  }
}
