package beebfx.session;

import beebfx.files.HostFiles;
import beebfx.machine.DiscDrives;
import beebfx.media.disc.Disc;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which file is in which drive, and whether the file is up to date. It outlives any one machine.
 */
public final class MountedDiscs {
  private static final int DRIVES = DiscDrives.COUNT;

  private final @Nullable DiscSaver saver;
  private final @Nullable DiscFile[] files = new DiscFile[DRIVES];

  /** Each drive's disc as it was last read from or sent to its file. */
  private final @Nullable Disc[] saved = new Disc[DRIVES];

  private @Nullable DiscDrives drives;

  /** With no saver, the machine's writes stay in memory and no file is ever changed. */
  public MountedDiscs(@Nullable DiscSaver saver) {
    this.saver = saver;
  }

  /** Lets go of the present discs, saved, and adopts a machine with whatever it holds. */
  void attach(DiscDrives newDrives) {
    flush();
    Arrays.fill(files, null);
    drives = newDrives;
  }

  /** Moves the present discs to a new machine. */
  void moveTo(DiscDrives newDrives) {
    for (int drive = 0; drive < DRIVES; drive++) {
      newDrives.insert(drive, drives().disc(drive), drives().writeProtected(drive));
    }
    drives = newDrives;
  }

  private DiscDrives drives() {
    return Objects.requireNonNull(drives, "no machine is attached");
  }

  /** A file is in one drive at most, or the two would overwrite each other's saves. */
  void insert(int drive, DiscFile file) {
    for (int other = 0; other < DRIVES; other++) {
      DiscFile present = files[other];
      if (present != null && (other == drive || HostFiles.sameFile(present.path(), file.path()))) {
        eject(other);
      }
    }
    files[drive] = file;
    saved[drive] = file.asOpened();
    drives().insert(drive, file.asOpened(), saver != null && file.readOnly());
  }

  void eject(int drive) {
    save(drive);
    files[drive] = null;
    drives().insert(drive, null, false);
  }

  /** The name of the drive's disc; empty if it has none. */
  String label(int drive) {
    DiscFile file = files[drive];
    if (file != null) {
      return HostFiles.name(file.path());
    }
    return drives().disc(drive) == null ? "" : "disc from snapshot";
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
    DiscFile file = files[drive];
    Disc disc = file == null ? null : drives().disc(drive);
    if (saver != null && file != null && disc != null && !disc.equals(saved[drive])) {
      saved[drive] = disc;
      saver.save(file, disc);
    }
  }
}
