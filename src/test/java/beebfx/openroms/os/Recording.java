package beebfx.openroms.os;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;

/**
 * What MOS 1.20 was seen to do, kept so that ours can be checked where Acorn's ROM is not to hand.
 * Running the tests with it and {@code -Dbeebfx.record=true} writes the files afresh.
 */
final class Recording {
  private static final Path FOLDER = Path.of("src/test/resources/beebfx/openroms/os");
  private static final int LONGEST_KEPT_WHOLE = 12_000;
  private static final int LINES_PER_CHECKSUM = 50;

  private Recording() {}

  /** The first transcript is kept whole if it is short, and the rest as checksums. */
  static List<String> condense(List<List<String>> transcripts) {
    List<String> lines = new ArrayList<>();
    for (int seed = 0; seed < transcripts.size(); seed++) {
      List<String> transcript = transcripts.get(seed);
      if (seed == 0 && String.join("\n", transcript).length() <= LONGEST_KEPT_WHOLE) {
        lines.addAll(transcript);
        continue;
      }
      StringBuilder line = new StringBuilder("seed " + seed + ":");
      for (int first = 0; first < transcript.size(); first += LINES_PER_CHECKSUM) {
        int end = Math.min(transcript.size(), first + LINES_PER_CHECKSUM);
        CRC32 crc = new CRC32();
        crc.update(
            String.join("\n", transcript.subList(first, end)).getBytes(StandardCharsets.UTF_8));
        line.append(" %08x".formatted(crc.getValue()));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  static List<String> read(String name) {
    try {
      return Files.readAllLines(file(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void writeIfAsked(String name, List<String> lines) throws IOException {
    if (Boolean.getBoolean("beebfx.record")) {
      Files.createDirectories(FOLDER);
      Files.writeString(file(name), String.join("\n", lines) + "\n");
    }
  }

  private static Path file(String name) {
    return FOLDER.resolve(name.toLowerCase(Locale.ROOT).replace('_', '-') + ".txt");
  }
}
