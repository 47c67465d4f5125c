package boveda.settlement.cycle;

import java.util.Optional;

/** The cycle's linear programme, in which every trade may settle in any fraction. */
interface Relaxation extends AutoCloseable {
  /** Opens the programme for a network whose trades may each settle up to a limit. */
  interface Source {
    Relaxation open(Network network, long[] limits);
  }

  /** Holds a trade between two numbers of titles in the solutions that follow. */
  void bound(int trade, long least, long most);

  /** The titles of each trade at the optimum; empty if there is none or the work ran out. */
  Optional<double[]> solve();

  @Override
  void close();
}
