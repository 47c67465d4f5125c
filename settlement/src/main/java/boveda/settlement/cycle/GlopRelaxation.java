package boveda.settlement.cycle;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The linear programme in OR-Tools' simplex solver. It holds native memory until it is closed. */
final class GlopRelaxation implements Relaxation {
  // Deterministic time counts operations, not seconds. An imprecise optimum will do, since whole
  // titles are settled on exact balances afterwards.
  private static final String PARAMETERS =
      "max_deterministic_time:10 change_status_to_imprecise:false max_number_of_iterations:";
  private static final int ITERATIONS_PER_TRADE = 10;
  private static final int SPARE_ITERATIONS = 200;

  /** The dual simplex is the faster; the primal copes with amounts of wildly different sizes. */
  private static final List<String> METHODS =
      List.of(" use_dual_simplex:true", " use_dual_simplex:false use_preprocessing:false");

  /** Centavos. A shadow price below this is the solver's rounding error. */
  private static final double NEGLIGIBLE = 1e-3;

  // Once only: after a failure the loader would unpack its libraries again at each call.
  static {
    Loader.loadNativeLibraries();
  }

  private final TradeGraph graph;
  private final long[] limits;
  private final MPSolver solver;
  private final MPVariable[] shares;
  private final List<MPConstraint> rows = new ArrayList<>();

  private GlopRelaxation(TradeGraph graph, long[] limits, MPSolver solver) {
    this.graph = graph;
    this.limits = limits;
    this.solver = solver;
    shares = solver.makeNumVarArray(graph.trades(), 0, 1);
  }

  static Relaxation open(TradeGraph graph, long[] limits) {

    MPSolver solver =
        new MPSolver("cycle", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    try {
      GlopRelaxation glop = new GlopRelaxation(graph, limits, solver);
      glop.maximise(glop::value);
      for (int balance = 0; balance < graph.balances(); balance++) {
        glop.keepCovered(balance);
      }
      graph.dependencies().all().forEach(glop::keepLinked);
      return glop;
    } catch (RuntimeException | Error e) {
      solver.delete();
      throw e;
    }
  }

  private double value(int trade) {
    return limits[trade] * graph.price(trade);
  }

  private void maximise(IntToDoubleFunction weight) {
    MPObjective objective = solver.objective();
    for (int t = 0; t < shares.length; t++) {
      objective.setCoefficient(shares[t], weight.applyAsDouble(t));
    }
    objective.setMaximization();
  }

  private void keepCovered(int balance) {
    double demand = 0;
    for (int t : graph.debits(balance)) {
      demand += graph.units(t, balance, limits[t]);
    }
    if (demand <= graph.opening(balance)) {
      return;
    }
    MPConstraint row =
        solver.makeConstraint(Double.NEGATIVE_INFINITY, graph.opening(balance) / demand);
    rows.add(row);
    for (int t : graph.debits(balance)) {
      row.setCoefficient(shares[t], graph.units(t, balance, limits[t]) / demand);
    }
    for (int t : graph.credits(balance)) {
      row.setCoefficient(shares[t], -graph.units(t, balance, limits[t]) / demand);
    }
  }

  /** No greater share of a trade settles than of its prerequisite. */
  private void keepLinked(Dependency link) {
    if (limits[link.trade()] > 0 && link.trade() != link.prerequisite()) {
      MPConstraint row = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
      rows.add(row);
      row.setCoefficient(shares[link.trade()], 1);
      row.setCoefficient(shares[link.prerequisite()], -1);
    }
  }

  @Override
  public void fix(int trade, long titles) {
    double share = (double) titles / Math.max(1, limits[trade]);
    shares[trade].setBounds(share, share);
  }

  @Override
  public Optional<double[]> solve() {
    long iterations = SPARE_ITERATIONS + (long) ITERATIONS_PER_TRADE * shares.length;
    for (String method : METHODS) {
      solver.setSolverSpecificParametersAsString(PARAMETERS + iterations + method);
      if (solver.solve() == MPSolver.ResultStatus.OPTIMAL) {
        double[] titles = new double[shares.length];
        Arrays.setAll(titles, t -> shares[t].solutionValue() * limits[t]);
        return Optional.of(titles);
      }
      solver.reset();
    }
    return Optional.empty();
  }

  @Override
  public double[] shadowCosts() {
    double[] shadowCosts = new double[shares.length];
    Arrays.setAll(shadowCosts, t -> (value(t) - shares[t].reducedCost()) / Math.max(1, limits[t]));
    return shadowCosts;
  }

  @Override
  public Optional<double[]> solveByPrecedence() {
    Optional<double[]> anyOptimum = solve();
    if (anyOptimum.isEmpty()) {
      return anyOptimum;
    }
    keepOptimal();
    maximise(t -> value(t) * (shares.length - t) / shares.length);
    return solve().or(() -> anyOptimum);
  }

  /**
   * Restricts the programme to its optima: fixes each constraint with a shadow price, and each
   * trade with a reduced cost.
   */
  private void keepOptimal() {
    // A solution cannot be read once the programme changes.
    List<MPConstraint> priced =
        rows.stream().filter(row -> Math.abs(row.dualValue()) > NEGLIGIBLE).toList();
    double[] optimum = Arrays.stream(shares).mapToDouble(MPVariable::solutionValue).toArray();
    double[] costs = Arrays.stream(shares).mapToDouble(MPVariable::reducedCost).toArray();
    priced.forEach(row -> row.setLb(row.ub()));
    for (int t = 0; t < shares.length; t++) {
      if (Math.abs(costs[t]) > NEGLIGIBLE) {
        shares[t].setBounds(optimum[t], optimum[t]);
      }
    }
  }

  @Override
  public void close() {
    solver.delete();
  }
}
