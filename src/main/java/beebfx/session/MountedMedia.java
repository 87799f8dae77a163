package beebfx.session;

import beebfx.files.HostFiles;
import beebfx.files.UserException;
import beebfx.machine.DiscDrives;
import beebfx.machine.Machine;
import beebfx.media.disc.Disc;
import beebfx.media.tape.TapeDeck;
import beebfx.store.DiscFile;
import beebfx.store.DiscSaver;
import beebfx.store.Medium;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is in the drives and the deck, and whether the host has the latest. It outlives a machine.
 */
public final class MountedMedia {
  private static final int DRIVES = DiscDrives.COUNT;

  /** Discs are saved once the controller has rested this long, so between files, not sectors. */
  private static final int REST_MILLIS = 300;

  private final @Nullable DiscSaver saver;
  private final @Nullable DiscFile[] files = new DiscFile[DRIVES];

  /** Each drive's disc as it was last read from or sent to the host. */
  private final @Nullable Disc[] saved = new Disc[DRIVES];

  private final @Nullable Object[] lastStamps = new Object[DRIVES];

  private @Nullable Machine machine;
  private String tapeName = "";
  private long busyAt;

  /** With no saver, the machine's writes stay in memory and no file is ever changed. */
  public MountedMedia(@Nullable DiscSaver saver) {
    this.saver = saver;
  }

  /** Refuses a set of media that one machine cannot take, or a disc that cannot be read. */
  static void check(List<Medium> media) throws UserException {
    List<DiscFile> discs = only(DiscFile.class, media);
    if (discs.size() > DRIVES) {
      throw new UserException("There are only two drives; give at most two discs.");
    }
    if (discs.size() == DRIVES && HostFiles.sameFile(discs.get(0).path(), discs.get(1).path())) {
      throw new UserException(
          discs.get(0).name() + " cannot be in both drives; make a copy of it.");
    }
    for (DiscFile disc : discs) {
      disc.load();
    }
    if (only(Medium.Cassette.class, media).size() > 1
        || only(Medium.Program.class, media).size() > 1) {
      throw new UserException("Give at most one tape and one BASIC program.");
    }
  }

  static <T extends Medium> List<T> only(Class<T> kind, List<Medium> media) {
    return media.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Lets go of the present media, saved, and adopts a machine with whatever it holds. */
  void attach(Machine newMachine) {
    flush();
    Arrays.fill(files, null);
    Arrays.setAll(saved, newMachine.drives()::disc);
    tapeName = newMachine.cassette().deck().tape().length() == 0 ? "" : "tape from snapshot";
    machine = newMachine;
    busyAt = 0;
  }

  /** Moves the present media to a new machine. */
  void moveTo(Machine newMachine) {
    for (int drive = 0; drive < DRIVES; drive++) {
      newMachine.drives().insert(drive, drives().disc(drive), drives().writeProtected(drive));
    }
    newMachine.cassette().deck().insert(deck().tape());
    newMachine.cassette().deck().windTo(deck().position());
    machine = newMachine;
    busyAt = 0;
  }

  private Machine machine() {
    return Objects.requireNonNull(machine, "no machine is attached");
  }

  private DiscDrives drives() {
    return machine().drives();
  }

  TapeDeck deck() {
    return machine().cassette().deck();
  }

  /** Puts discs in from drive 0, and a tape in the deck. */
  void insertAll(List<Medium> media) throws UserException {
    List<DiscFile> discs = only(DiscFile.class, media);
    for (int drive = 0; drive < discs.size(); drive++) {
      insert(drive, discs.get(drive));
    }
    only(Medium.Cassette.class, media).forEach(this::insert);
  }

  void insert(Medium.Cassette cassette) {
    deck().insert(cassette.tape());
    tapeName = cassette.name();
  }

  /** A file is in one drive at most, or the two would overwrite each other's saves. */
  void insert(int drive, DiscFile file) throws UserException {
    flush();
    Disc disc = file.load();
    for (int other = 0; other < DRIVES; other++) {
      DiscFile present = files[other];
      if (present != null && HostFiles.sameFile(present.path(), file.path())) {
        eject(other);
      }
    }
    files[drive] = file;
    saved[drive] = disc;
    drives().insert(drive, disc, false);
    if (saver != null) {
      saver.settled(file);
    }
  }

  void eject(int drive) {
    save(drive);
    files[drive] = null;
    drives().insert(drive, null, false);
  }

  DiscFile file(int drive) throws UserException {
    DiscFile file = files[drive];
    if (file == null) {
      throw new UserException("Drive " + drive + " has no disc from a file in it.");
    }
    return file;
  }

  Disc disc(int drive) throws UserException {
    Disc disc = drives().disc(drive);
    if (disc == null) {
      throw new UserException("Drive " + drive + " is empty; insert a disc first.");
    }
    return disc;
  }

  /**
   * Settles a conflict over a file that is still in a drive. Returns where the host's version went.
   */
  Optional<Path> resolve(DiscFile file, boolean keepMachines) throws UserException {
    int drive = Arrays.asList(files).indexOf(file);
    if (drive < 0) {
      return Optional.empty();
    }
    flush();
    Optional<Path> theirs =
        keepMachines ? Optional.of(file.overwrite(disc(drive))) : Optional.empty();
    insert(drive, file);
    return theirs;
  }

  /** The name of the drive's disc, with a word on anything unusual; empty if it has none. */
  String label(int drive) {
    DiscFile file = files[drive];
    if (drives().disc(drive) == null) {
      return "";
    }
    String name = file == null ? "disc from snapshot" : file.name();
    return name
        + (drives().writeProtected(drive) ? " (protected)" : "")
        + (file == null || isSaved(drive) ? "" : " *");
  }

  String tapeName() {
    return tapeName;
  }

  private boolean isSaved(int drive) {
    DiscFile file = files[drive];
    return file != null
        && Objects.equals(drives().disc(drive), saved[drive])
        && (saver == null || saver.isSaved(file));
  }

  /** Reloads any idle disc that another program has finished changing, and returns their names. */
  List<String> reloadRebuilt() throws UserException {
    List<String> names = new ArrayList<>();
    for (int drive = 0; drive < DRIVES; drive++) {
      DiscFile file = files[drive];
      if (file != null && !drives().motorOn(drive) && isSaved(drive)) {
        Object stamp = file.hostStamp();
        if (stamp.equals(lastStamps[drive]) && file.changedOnHost()) {
          insert(drive, file);
          names.add(file.name());
        }
        lastStamps[drive] = stamp;
      }
    }
    return names;
  }

  /** To be called often while the machine runs. */
  public void saveWhenRested() {
    if (drives().busy()) {
      busyAt = machine().cycle();
    } else if (machine().cycle() - busyAt >= machine().millisecondsToCycles(REST_MILLIS)) {
      saveChanges();
    }
  }

  /** Starts saving whatever has changed. */
  void saveChanges() {
    for (int drive = 0; drive < DRIVES; drive++) {
      save(drive);
    }
  }

  /** Saves whatever has changed, and waits for it. */
  public void flush() {
    saveChanges();
    if (saver != null) {
      saver.await();
    }
  }

  private void save(int drive) {
    Disc disc = machine == null ? null : drives().disc(drive);
    if (saver == null || disc == null || disc.equals(saved[drive])) {
      return;
    }
    saved[drive] = disc;
    DiscFile file = files[drive];
    if (file == null) {
      files[drive] = saver.adopt(disc).orElse(null);
    } else {
      saver.save(file, disc);
    }
  }
}
