package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TrailingClockTest {
  private static final long MILLISECOND = 1_000_000;

  @Test
  void itMovesOnThroughAStallAndNeverPassesTheRunOrLeavesItsLevels() {
    TrailingClock clock = new TrailingClock();
    clock.set(10, 0);
    assertThat(clock.next(8, 12, MILLISECOND)).as("too soon").isEmpty();
    double before = 10;
    for (long now = 30 * MILLISECOND; now < 200 * MILLISECOND; now += 30 * MILLISECOND) {
      double next = clock.next(8, 12, now).orElseThrow();
      assertThat(next).isStrictlyBetween(before, 12.0);
      clock.set(next, now);
      before = next;
    }
    assertThat(clock.next(20, 21, 230 * MILLISECOND)).hasValue(20);
    assertThat(clock.next(8, 12, 9000 * MILLISECOND)).hasValue(12);
  }
}
