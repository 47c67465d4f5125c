package boveda.adapters.whatif;

import boveda.settlement.model.Party;
import boveda.settlement.settings.Setting;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Bounds the processor time and memory that the portal's what-if calculations take from the writer:
 * one runs at a time, and each member has so many an hour. Any thread may use it.
 */
public final class WhatIfLimits {
  public static final Setting<Integer> PER_HOUR =
      Setting.number(
          "portal.what-ifs-per-hour",
          30,
          0,
          3600,
          "How many what-if calculations one member's users may run in any hour");

  private static final Duration HOUR = Duration.ofHours(1);

  /** A calculation is refused for now. Its code names the limit. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exceeded(String code) {
      super(code, null, false, false);
    }

    public String code() {
      return String.valueOf(getMessage());
    }
  }

  private final int perHour;
  private final Duration patience;
  private final InstantSource clock;
  private final Semaphore turn = new Semaphore(1, true);

  /** The parties that are running a calculation or waiting to. Each has one place in line. */
  private final Set<Party> inLine = ConcurrentHashMap.newKeySet();

  /** When each member's calculations of the last hour started. Guarded by {@link #turn}. */
  private final Map<Party, Deque<Instant>> started = new HashMap<>();

  /**
   * @param patience how long a calculation waits for its turn
   */
  public WhatIfLimits(int perHour, Duration patience, InstantSource clock) {
    this.perHour = perHour;
    this.patience = patience;
    this.clock = clock;
  }

  /** Runs the calculation on the caller's thread, or throws {@link Exceeded}. */
  public <T> T run(Party party, Supplier<T> calculation) {
    if (!inLine.add(party)) {
      throw new Exceeded("what-if-busy");
    }
    try {
      awaitTurn();
      try {
        count(party);
        return calculation.get();
      } finally {
        turn.release();
      }
    } finally {
      inLine.remove(party);
    }
  }

  private void awaitTurn() {
    try {
      if (turn.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new Exceeded("what-if-busy");
  }

  private void count(Party party) {
    if (party.isMember()) {
      Instant now = clock.instant();
      Deque<Instant> times = started.computeIfAbsent(party, unused -> new ArrayDeque<>());
      times.removeIf(time -> !time.plus(HOUR).isAfter(now));
      if (times.size() >= perHour) {
        throw new Exceeded("what-if-limit");
      }
      times.add(now);
    }
  }
}
