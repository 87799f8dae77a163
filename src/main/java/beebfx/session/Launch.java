package beebfx.session;

import beebfx.rom.RomChoice;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to start a machine.
 *
 * @param discs disc images for drives 0 and 1
 * @param boot whether to hold SHIFT through the reset, if there is a disc
 * @param typing text to type, from one second after the start
 */
public record Launch(
    Model model,
    RomChoice roms,
    List<Path> discs,
    boolean boot,
    String typing,
    @Nullable Path snapshot) {
  public Launch {
    discs = List.copyOf(discs);
  }

  /** A machine with nothing in it and nothing to do. */
  public static Launch of(Model model, RomChoice roms) {
    return new Launch(model, roms, List.of(), false, "", null);
  }

  public Launch withRoms(RomChoice choice) {
    return new Launch(model, choice, discs, boot, typing, snapshot);
  }

  /** The same, but booting the first of these discs. */
  public Launch withDiscs(List<Path> paths) {
    return new Launch(model, roms, paths, true, typing, snapshot);
  }
}
