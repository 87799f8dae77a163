package beebfx.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import beebfx.files.UserException;
import beebfx.host.DataFolder;
import beebfx.rom.RomSet;
import java.nio.file.Path;
import java.util.Optional;

/** Acorn's ROMs for tests, from the library in the folder named by {@code beebfx.home}. */
public final class AcornRoms {
  /** The user's own data folder, unless the property names another. */
  public static final DataFolder HOME =
      Optional.ofNullable(System.getProperty("beebfx.home"))
          .map(folder -> new DataFolder(Path.of(folder).toAbsolutePath(), "unused"))
          .orElseGet(DataFolder::ofThisUser);

  private AcornRoms() {}

  /** Skips the calling test if they have not been imported. */
  public static RomSet require() {
    assumeTrue(
        HOME.romLibrary().missing().isEmpty(),
        "needs Acorn's ROMs in " + HOME.root() + "; import them, or set beebfx.home");
    try {
      return HOME.romLibrary().acornSet();
    } catch (UserException e) {
      throw new AssertionError(e);
    }
  }
}
