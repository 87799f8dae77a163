package beebfx.openroms.tape;

import static org.assertj.core.api.Assertions.assertThat;

import beebfx.testing.AcornRoms;
import beebfx.testing.OpenRoms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Both operating systems must give each scenario's stored transcript. Running with Acorn's ROMs and
 * {@code -Dbeebfx.record=true} stores it afresh from MOS 1.20.
 */
class CompatibilityTest {
  private static final Path FOLDER = Path.of("src/test/resources/beebfx/openroms/tape");

  @ParameterizedTest
  @EnumSource(Scenario.class)
  void oursGivesTheTranscript(Scenario scenario) {
    assertThat(stored(scenario)).hasContent(scenario.transcript(OpenRoms.image("os.rom")));
  }

  @ParameterizedTest
  @EnumSource(Scenario.class)
  void acornsGivesTheTranscript(Scenario scenario) throws IOException {
    String transcript = scenario.transcript(AcornRoms.require().os());
    if (Boolean.getBoolean("beebfx.record")) {
      Files.writeString(stored(scenario), transcript);
    }
    assertThat(stored(scenario)).hasContent(transcript);
  }

  private static Path stored(Scenario scenario) {
    return FOLDER.resolve(scenario.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt");
  }
}
