package beebfx.rom;

import beebfx.files.UserException;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Which ROMs the user asked for.
 *
 * @param set {@code auto}, {@code acorn}, {@code open} or the path of a folder
 * @param extras files to fit on top of the set, by bank
 */
public record RomChoice(String set, Map<Integer, Path> extras) {
  public static final String AUTO = "auto";
  public static final String ACORN = "acorn";
  public static final String OPEN = "open";

  public RomChoice {
    extras = Map.copyOf(extras);
  }

  public RomChoice withSet(String other) {
    return new RomChoice(other, extras);
  }

  public RomChoice withExtra(int bank, Path file) {
    Map<Integer, Path> files = new HashMap<>(extras);
    files.put(bank, file);
    return new RomChoice(set, files);
  }

  /** Whether this choice fails only until Acorn's ROMs are imported. */
  public boolean awaitsImport(RomLibrary library) {
    return set.equals(ACORN) && !library.missing().isEmpty();
  }

  public RomSet resolve(RomLibrary library) throws UserException {
    RomSet roms =
        switch (set) {
          case AUTO -> library.missing().isEmpty() ? library.acornSet() : OpenSet.roms();
          case ACORN -> library.acornSet();
          case OPEN -> OpenSet.roms();
          default -> RomFolder.read(folder(), library);
        };
    for (Map.Entry<Integer, Path> extra : extras.entrySet()) {
      roms = roms.with(extra.getKey(), Rom.readSideways(extra.getValue()));
    }
    return roms;
  }

  private Path folder() throws UserException {
    if (set.isEmpty() || !new File(set).isDirectory()) {
      throw new UserException(
          "There is no ROM set or folder called '"
              + set
              + "'; give auto, acorn, open or a folder.");
    }
    return Path.of(set);
  }
}
