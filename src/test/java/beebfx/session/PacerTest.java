package beebfx.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PacerTest {
  private static final long SECOND = 1_000_000_000;

  @Test
  void unevenWakingAddsUpToNoDrift() {
    Random random = new Random(50);
    Pacer pacer = new Pacer(2_000_000, 0, 0);
    long cycle = 0;
    for (long nanos = 0; nanos < 3600 * SECOND; nanos += random.nextInt(40_000_000)) {
      cycle = pacer.due(cycle, nanos) + random.nextInt(3);
    }

    assertThat(pacer.due(cycle, 3600 * SECOND)).isEqualTo(7_200_000_000L);
  }

  @Test
  void aLongStallIsDroppedRatherThanRaced() {
    Pacer pacer = new Pacer(2_000_000, 0, 0);

    assertThat(pacer.due(100, 30 * SECOND)).isEqualTo(100);
    assertThat(pacer.due(100, 30 * SECOND + SECOND / 10)).isEqualTo(200_100);
  }
}
