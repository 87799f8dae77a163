package beebfx.openroms.os;

import static org.assertj.core.api.Assertions.assertThat;

import beebfx.rom.Rom;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Our operating system must tell the same story as MOS 1.20 in every scenario. */
class CompatibilityTest {
  private static final Map<Scenario, List<List<String>>> OURS = new ConcurrentHashMap<>();

  @ParameterizedTest
  @EnumSource(Scenario.class)
  void matchesAcornsRom(Scenario scenario) throws IOException {
    List<List<String>> acorns = transcripts(scenario, TestRoms.acorns());
    Recording.writeIfAsked(scenario.name(), Recording.condense(acorns));
    for (int seed = 0; seed < scenario.seeds(); seed++) {
      List<String> expected = acorns.get(seed);
      List<String> actual = ours(scenario).get(seed);
      assertThat(actual).as("seed %d", seed).isNotEmpty();
      for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
        assertThat(actual.get(i))
            .as("seed %d, line %d, after %s", seed, i, expected.get(Math.max(0, i - 1)))
            .isEqualTo(expected.get(i));
      }
      assertThat(actual).as("seed %d", seed).hasSameSizeAs(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(Scenario.class)
  void matchesTheRecordingOfAcornsRom(Scenario scenario) {
    assertThat(Recording.condense(ours(scenario))).isEqualTo(Recording.read(scenario.name()));
  }

  private static List<List<String>> ours(Scenario scenario) {
    return OURS.computeIfAbsent(scenario, s -> transcripts(s, TestRoms.ours()));
  }

  private static List<List<String>> transcripts(Scenario scenario, Rom os) {
    return IntStream.range(0, scenario.seeds()).mapToObj(seed -> scenario.run(os, seed)).toList();
  }
}
