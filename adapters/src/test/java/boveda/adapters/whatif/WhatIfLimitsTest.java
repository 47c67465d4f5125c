package boveda.adapters.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.model.Party;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WhatIfLimitsTest {
  private static final Party CEDRO = Party.of("14001");
  private static final Party CEIBA = Party.of("14002");

  private Instant now = Instant.EPOCH;
  private final WhatIfLimits limits = new WhatIfLimits(2, Duration.ZERO, () -> now);

  private String run(Party party) {
    try {
      return limits.run(party, () -> "ran");
    } catch (WhatIfLimits.Exceeded limit) {
      return limit.code();
    }
  }

  @Test
  void eachMemberHasItsOwnHourAndTheOperatorNoLimit() {
    assertThat(Stream.of(CEDRO, CEDRO, CEDRO, CEIBA).map(this::run))
        .containsExactly("ran", "ran", "what-if-limit", "ran");
    assertThat(Stream.generate(() -> run(Party.OPERATOR)).limit(3)).containsOnly("ran");
    now = now.plus(Duration.ofHours(1));
    assertThat(run(CEDRO)).isEqualTo("ran");
  }

  @Test
  void oneRunsAtATimeAndARefusalCostsNothing() {
    List<String> meanwhile =
        limits.run(CEDRO, () -> List.of(run(CEDRO), run(CEIBA), run(CEIBA), run(Party.OPERATOR)));

    assertThat(meanwhile).containsOnly("what-if-busy");
    assertThat(Stream.of(CEIBA, CEIBA, CEDRO).map(this::run)).containsOnly("ran");
  }
}
