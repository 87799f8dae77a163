package beebfx.openroms.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import beebfx.rom.Rom;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Emulated cycles, against those that MOS 1.20 was recorded taking. */
class CycleCostTest {
  private static final String RECORDING = "cycles";
  private static final double ALLOWANCE = 1.15;

  @Test
  void theRecordingIsOfAcornsRom() throws IOException {
    Rom acorns = TestRoms.acorns();
    List<String> lines =
        Arrays.stream(Workload.values()).map(job -> job + " " + job.cycles(acorns)).toList();
    Recording.writeIfAsked(RECORDING, lines);
    for (Workload job : Workload.values()) {
      assertThat(cyclesIn(lines, job)).isCloseTo(recorded(job), withinPercentage(1));
    }
  }

  @ParameterizedTest
  @EnumSource(Workload.class)
  void takesAtMostFifteenPercentLonger(Workload job) {
    assertThat(job.cycles(TestRoms.ours())).isBetween(1L, Math.round(recorded(job) * ALLOWANCE));
  }

  @Test
  void leavesProgramsTheSameShareOfTheProcessor() {
    Workload idle = Workload.INTERRUPTS_IDLE;
    assertThat(idle.cycles(TestRoms.ours())).isCloseTo(recorded(idle), withinPercentage(2));
  }

  private static long recorded(Workload job) {
    return cyclesIn(Recording.read(RECORDING), job);
  }

  private static long cyclesIn(List<String> lines, Workload job) {
    String prefix = job + " ";
    String line = lines.stream().filter(l -> l.startsWith(prefix)).findFirst().orElseThrow();
    return Long.parseLong(line.substring(prefix.length()));
  }
}
