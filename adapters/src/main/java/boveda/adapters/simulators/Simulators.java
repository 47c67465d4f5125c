package boveda.adapters.simulators;

import boveda.settlement.settings.Settings;
import java.util.List;

/** The simulators, by the name of the party that each plays. */
public final class Simulators {
  private Simulators() {}

  public static List<Simulator> named(List<String> parties, Settings settings) {
    return parties.stream()
        .distinct()
        .<Simulator>map(
            party ->
                switch (party) {
                  case "spei" -> new SpeiSimulator(settings);
                  case "euroclear" -> new EuroclearSimulator(settings);
                  default ->
                      throw new IllegalArgumentException("there is no simulator of " + party);
                })
        .toList();
  }
}
