package beebfx.testing;

import java.util.Arrays;
import java.util.Random;

/** What happens to files. */
public final class Damage {
  private Damage() {}

  /**
   * A copy with a few bytes changed, mostly near the start where headers are, and perhaps cut
   * short.
   */
  public static byte[] to(byte[] bytes, long seed) {
    Random random = new Random(seed);
    byte[] damaged =
        Arrays.copyOf(
            bytes, random.nextInt(4) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
    for (int hits = random.nextInt(6); hits > 0; hits--) {
      int reach =
          Math.min(damaged.length, new int[] {64, 600, Integer.MAX_VALUE}[random.nextInt(3)]);
      damaged[random.nextInt(reach)] = (byte) (random.nextBoolean() ? 0xFF : random.nextInt());
    }
    return damaged;
  }
}
