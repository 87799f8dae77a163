package beebfx.openroms.dfs;

import static org.assertj.core.api.Assertions.assertThat;

import beebfx.rom.RomSet;
import beebfx.testing.AcornRoms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sessions recorded from DFS 1.20: registers, text, errors, memory and the discs' contents. */
class TranscriptTest {
  private static final Path FOLDER = Path.of("src/test/resources/beebfx/openroms/dfs");

  static List<Path> transcripts() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void theOpenRomsGiveTheRecordedResults(Path file) throws IOException {
    check(file, RomSets.open());
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void acornsRomsGiveTheRecordedResults(Path file) throws IOException {
    check(file, AcornRoms.require());
  }

  private static void check(Path file, RomSet roms) throws IOException {
    List<String> recorded = Files.readAllLines(file);
    assertThat(String.join("\n", Transcript.replay(recorded, roms)))
        .isEqualTo(String.join("\n", recorded));
  }
}
