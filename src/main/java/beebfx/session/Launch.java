package beebfx.session;

import beebfx.rom.RomChoice;
import beebfx.store.Medium;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to start a machine.
 *
 * @param media up to two discs, a tape and a program
 * @param boot whether to start the program, else the tape, else the disc in drive 0
 * @param typing text to type, from one second after the start
 */
public record Launch(
    Model model,
    RomChoice roms,
    List<Medium> media,
    boolean boot,
    String typing,
    @Nullable Path snapshot) {
  public Launch {
    media = List.copyOf(media);
  }

  /** A machine with nothing in it and nothing to do. */
  public static Launch of(Model model, RomChoice roms) {
    return new Launch(model, roms, List.of(), false, "", null);
  }

  public Launch withRoms(RomChoice choice) {
    return new Launch(model, choice, media, boot, typing, snapshot);
  }

  /** The same, but starting these media. */
  public Launch withMedia(List<Medium> others) {
    return new Launch(model, roms, others, true, typing, snapshot);
  }
}
