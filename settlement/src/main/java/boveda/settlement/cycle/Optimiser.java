package boveda.settlement.cycle;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Maximises the value that a cycle settles on net balances, within each member's own priorities. It
 * is limited by work and never by the clock, so the same input gives the same plan. It keeps no
 * state, and any thread may call it.
 */
public final class Optimiser implements Planner {
  private final Relaxation.Source solver;

  public Optimiser() {
    // Not a method reference, which would link the solver's classes before they are needed.
    this((graph, limits) -> GlopRelaxation.open(graph, limits));
  }

  Optimiser(Relaxation.Source solver) {
    this.solver = solver;
  }

  @Override
  public Plan plan(List<Trade> queue, Resources resources) {
    return plan(queue, resources, List.of());
  }

  @Override
  public Plan plan(List<Trade> queue, Resources resources, List<Dependency> dependencies) {
    TradeGraph graph = new TradeGraph(queue, resources, dependencies);
    long[] limits = Presolve.limits(graph);
    Optional<Selection> trimmed = TrimmingPass.select(graph, limits);
    if (trimmed.isPresent()) {
      return finished(trimmed.get(), limits, null, null);
    }
    try (Relaxation relaxation = solver.open(graph, limits)) {
      return finished(RelaxationRounding.select(graph, limits, relaxation), limits, solver, null);
    } catch (RuntimeException e) {
      return finished(PlainPass.select(graph, limits), limits, null, "the solver failed: " + e);
    } catch (LinkageError e) {
      return finished(
          PlainPass.select(graph, limits), limits, null, "the solver could not load: " + e);
    }
  }

  private static Plan finished(
      Selection selection,
      long[] limits,
      Relaxation.@Nullable Source solver,
      @Nullable String fallback) {
    PriorityPass.apply(selection, limits, solver);
    long[] titles = selection.titles();
    PlanCheck.check(selection.graph(), titles);
    return new Plan(Arrays.stream(titles).boxed().toList(), fallback);
  }
}
