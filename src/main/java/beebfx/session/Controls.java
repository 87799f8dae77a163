package beebfx.session;

import beebfx.files.HostFiles;
import beebfx.files.UserException;
import beebfx.rom.Rom;
import beebfx.rom.RomChoice;
import beebfx.rom.RomLibrary;
import beebfx.rom.RomSet;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the user can do to the machine in the window. It belongs to the machine's thread.
 * An action that fails leaves the running machine as it was.
 */
public final class Controls {
  private final RomLibrary library;
  private final MountedDiscs discs;

  /** How to start the next machine. Its files and text are used once. */
  private Launch launch;

  private @Nullable Emulation emulation;
  private boolean paused;
  private boolean fullSpeed;
  private boolean pasting;

  public Controls(Launch launch, RomLibrary library, DiscSaver saver) {
    this.launch = launch;
    this.library = library;
    discs = new MountedDiscs(saver);
  }

  /** Switches on for the first time, unless that has happened or the ROMs are still to come. */
  public void start() throws UserException {
    if (emulation == null) {
      start(launch);
    }
  }

  private void start(Launch wanted) throws UserException {
    if (emulation == null && wanted.roms().awaitsImport(library)) {
      // A bad file is refused now; a good one waits for the ROMs.
      DiscFile.openAll(wanted.discs());
      launch = wanted;
      return;
    }
    adopt(Emulation.start(wanted, library, discs));
    launch = Launch.of(wanted.model(), wanted.roms());
  }

  private void adopt(Emulation started) {
    emulation = started;
    paused = false;
  }

  /** Puts discs in the drives, from drive 0, and boots the first on a machine just switched on. */
  public void openDiscs(List<Path> paths) throws UserException {
    if (emulation == null) {
      start(launch.withDiscs(paths));
      return;
    }
    // Checked before anything is disturbed, and read again once any save to them is complete.
    DiscFile.openAll(paths);
    running().finishDiscWork();
    discs.flush();
    List<DiscFile> files = DiscFile.openAll(paths);
    // Only the switch is sure to remove a game, which may have taken over BREAK.
    powerCycle();
    for (int drive = 0; drive < files.size(); drive++) {
      discs.insert(drive, files.get(drive));
    }
    running().boot();
  }

  /** Changes a disc and disturbs nothing else. */
  public void insertDisc(int drive, Path path) throws UserException {
    running();
    discs.flush();
    discs.insert(drive, DiscFile.open(path));
  }

  public void newDisc(int drive, Path path) throws UserException {
    running();
    discs.flush();
    DiscFile.create(path);
    insertDisc(drive, path);
  }

  public void eject(int drive) throws UserException {
    running();
    discs.eject(drive);
  }

  public void powerCycle() throws UserException {
    switchOn(running().roms());
  }

  private void switchOn(RomSet roms) throws UserException {
    Emulation fresh = new Emulation(running().model(), roms);
    discs.moveTo(fresh.machine().drives());
    adopt(fresh);
  }

  /** Switches off, changes the ROMs, and switches on. */
  public void changeRoms(UnaryOperator<RomChoice> change) throws UserException {
    Launch wanted = launch.withRoms(change.apply(launch.roms()));
    if (emulation == null) {
      start(wanted);
    } else {
      switchOn(wanted.roms().resolve(library));
      launch = wanted;
    }
  }

  /** Fits a sideways ROM in the highest bank that has none. */
  public void fitRom(Path file) throws UserException {
    Map<Integer, Rom> fitted = running().roms().sideways();
    for (int bank = RomSet.BANKS - 1; bank >= 0; bank--) {
      if (!fitted.containsKey(bank)) {
        int free = bank;
        changeRoms(roms -> roms.withExtra(free, file));
        return;
      }
    }
    throw new UserException("All sixteen sideways banks hold ROMs; remove the extra ones first.");
  }

  public void loadSnapshot(Path path) throws UserException {
    start(new Launch(launch.model(), launch.roms(), List.of(), false, "", path));
  }

  public void saveSnapshot(Path path) throws UserException {
    HostFiles.write(path, Snapshot.encode(running()));
  }

  public void saveScreenshot(Path path) throws UserException {
    HostFiles.write(path, Png.encode(running().machine().screen().lastFrame()));
  }

  /** Presses keys in order and lets go in the reverse order. */
  public void tap(String... names) throws UserException {
    Emulation target = running();
    paused = false;
    // Negative numbers are no host's keys.
    for (int i = 0; i < names.length; i++) {
      target.hostKey(new KeyInput.Press(-1 - i, names[i]));
    }
    for (int i = names.length - 1; i >= 0; i--) {
      target.hostKey(new KeyInput.Release(-1 - i));
    }
  }

  public void boot() throws UserException {
    running().boot();
    paused = false;
  }

  /** While paused, keys can be let go but not pressed. */
  public void key(KeyInput input) {
    boolean presses = input instanceof KeyInput.Press || input instanceof KeyInput.Type;
    if (emulation != null && !(paused && presses)) {
      emulation.hostKey(input);
    }
  }

  public void paste(String text) throws UserException {
    running().type(text);
    pasting = true;
  }

  public void togglePause() {
    paused = !paused;
  }

  public void setFullSpeed(boolean on) {
    fullSpeed = on;
  }

  private Emulation running() throws UserException {
    if (emulation == null) {
      throw new UserException("The machine has no ROMs yet; import or download them first.");
    }
    return emulation;
  }

  @Nullable Emulation emulation() {
    return emulation;
  }

  MountedDiscs discs() {
    return discs;
  }

  boolean isPaused() {
    return paused;
  }

  boolean wantsFullSpeed() {
    pasting &= emulation != null && emulation.isTyping();
    // A program that has stopped reading the pasted keys is left to run at its own speed.
    return fullSpeed || (pasting && emulation != null && emulation.machine().console().hasRoom());
  }
}
