package beebfx.testing;

import beebfx.rom.Rom;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The committed images of the open ROMs. */
public final class OpenRoms {
  private OpenRoms() {}

  public static Rom image(String fileName) {
    try {
      return new Rom(Files.readAllBytes(Path.of("roms", "open", fileName)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
