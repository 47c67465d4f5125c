package boveda.settlement.cycle;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Optional;

/** The linear programme in OR-Tools' simplex solver. It holds native memory until it is closed. */
final class Glop implements Relaxation {
  // Deterministic time counts operations, not seconds.
  private static final String PARAMETERS = "use_dual_simplex:true max_deterministic_time:20";

  private final Network network;
  private final long[] limits;
  private final MPSolver solver;
  private final MPVariable[] shares;

  private Glop(Network network, long[] limits, MPSolver solver) {
    this.network = network;
    this.limits = limits;
    this.solver = solver;
    shares = solver.makeNumVarArray(network.trades(), 0, 1);
  }

  static Relaxation open(Network network, long[] limits) {
    Loader.loadNativeLibraries();
    MPSolver solver =
        new MPSolver("cycle", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    try {
      Glop glop = new Glop(network, limits, solver);
      glop.maximiseValue();
      for (int balance = 0; balance < network.balances(); balance++) {
        glop.keepCovered(balance);
      }
      solver.setSolverSpecificParametersAsString(PARAMETERS);
      return glop;
    } catch (RuntimeException | Error e) {
      solver.delete();
      throw e;
    }
  }

  private void maximiseValue() {
    MPObjective objective = solver.objective();
    for (int t = 0; t < shares.length; t++) {
      objective.setCoefficient(shares[t], limits[t] * network.price(t));
    }
    objective.setMaximization();
  }

  private void keepCovered(int balance) {
    double demand = 0;
    for (int t : network.debits(balance)) {
      demand += network.units(t, balance, limits[t]);
    }
    if (demand <= network.opening(balance)) {
      return;
    }
    MPConstraint row =
        solver.makeConstraint(Double.NEGATIVE_INFINITY, network.opening(balance) / demand);
    for (int t : network.debits(balance)) {
      row.setCoefficient(shares[t], network.units(t, balance, limits[t]) / demand);
    }
    for (int t : network.credits(balance)) {
      row.setCoefficient(shares[t], -network.units(t, balance, limits[t]) / demand);
    }
  }

  @Override
  public void bound(int trade, long least, long most) {
    double limit = Math.max(1, limits[trade]);
    shares[trade].setBounds(least / limit, most / limit);
  }

  @Override
  public Optional<double[]> solve() {
    if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
      return Optional.empty();
    }
    double[] titles = new double[shares.length];
    Arrays.setAll(titles, t -> shares[t].solutionValue() * limits[t]);
    return Optional.of(titles);
  }

  @Override
  public void close() {
    solver.delete();
  }
}
