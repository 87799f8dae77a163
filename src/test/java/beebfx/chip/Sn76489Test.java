package beebfx.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class Sn76489Test {
  private final Sn76489 chip = new Sn76489();
  private long now;

  Sn76489Test() {
    write(0x9F, 0xBF, 0xDF, 0xFF);
  }

  private void write(int... bytes) {
    Arrays.stream(bytes).forEach(chip::write);
  }

  private String sample(int count, int ticksApart) {
    StringBuilder levels = new StringBuilder();
    for (int i = 0; i < count; i++) {
      now += ticksApart;
      chip.runTo(now);
      levels.append(chip.level() > 0 ? '#' : '.');
    }
    return levels.toString();
  }

  @Test
  void aToneTurnsOverEveryPeriod() {
    write(0x83, 0x00, 0x90);

    assertThat(sample(12, 1)).isEqualTo("###...###...");
  }

  @Test
  void aPeriodOfZeroIsTheLongest() {
    write(0x80, 0x00, 0x90);

    assertThat(sample(1025, 1)).isEqualTo("#".repeat(1024) + ".");
  }

  @Test
  void volumeFallsTwoDecibelsAStepAndNeverGoesNegative() {
    write(0x90);
    chip.runTo(1);
    int loudest = chip.level();
    write(0x03);

    assertThat((double) chip.level() / loudest).isCloseTo(0.501, within(0.001));
    chip.runTo(1 + 1024);
    assertThat(chip.level()).isZero();
  }

  @Test
  void periodicNoiseIsOnePulseInFifteen() {
    write(0xE0, 0xF0);

    assertThat(sample(30, 32)).isEqualTo(".............#.".repeat(2));
  }

  @Test
  void whiteNoiseRepeatsAfter32767StepsAndRestartsWhenWritten() {
    write(0xE4, 0xF0);
    String sequence = sample(32767, 32);

    assertThat(sequence.replace(".", "")).hasSize(16384);
    assertThat(sample(100, 32)).isEqualTo(sequence.substring(0, 100));
    write(0xE4);
    assertThat(sample(100, 32)).isEqualTo(sequence.substring(0, 100));
  }

  @Test
  void noiseCanTakeItsRateFromToneThree() {
    write(0xC5, 0x00, 0xE3, 0xF0);

    assertThat(sample(30, 10)).isEqualTo(".............#.".repeat(2));
  }
}
