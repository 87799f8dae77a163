package beebfx.ui;

import beebfx.files.HostFiles;
import beebfx.session.DiscFile;
import beebfx.session.LiveSession;
import beebfx.session.Snapshot;
import java.nio.file.Path;
import java.util.List;

/** What the File menu and a drop do. */
final class FileActions {
  private static final Dialogs.Kind DISCS = new Dialogs.Kind("Disc images", "ssd", "dsd");
  private static final Dialogs.Kind SNAPSHOTS = new Dialogs.Kind("Snapshots", Snapshot.EXTENSION);
  private static final Dialogs.Kind PICTURES = new Dialogs.Kind("PNG pictures", "png");
  private static final Dialogs.Kind OPENABLE =
      new Dialogs.Kind("Discs and snapshots", "ssd", "dsd", Snapshot.EXTENSION);

  private final LiveSession session;
  private final Dialogs dialogs;
  private final RomActions roms;
  private final Banner banner;

  FileActions(LiveSession session, Dialogs dialogs, RomActions roms, Banner banner) {
    this.session = session;
    this.dialogs = dialogs;
    this.roms = roms;
    this.banner = banner;
  }

  void open() {
    open(dialogs.chooseFiles("Open", OPENABLE));
  }

  /** Whatever is not a disc or a snapshot may hold ROMs, under any name. */
  void open(List<Path> paths) {
    List<Path> discs = paths.stream().filter(DiscFile::hasDiscName).toList();
    if (!discs.isEmpty()) {
      session.submit(controls -> controls.openDiscs(discs));
    } else if (paths.size() == 1 && Snapshot.hasSnapshotName(paths.get(0))) {
      session.submit(controls -> controls.loadSnapshot(paths.get(0)));
    } else if (!paths.isEmpty()) {
      roms.importFrom(paths);
    }
  }

  void insert(int drive) {
    dialogs
        .chooseFile("Insert a disc in drive " + drive, DISCS)
        .ifPresent(path -> session.submit(controls -> controls.insertDisc(drive, path)));
  }

  void newDisc(int drive) {
    dialogs
        .chooseNewFile("New disc for drive " + drive, DISCS, "blank")
        .ifPresent(path -> session.submit(controls -> controls.newDisc(drive, path)));
  }

  void saveSnapshot() {
    dialogs
        .chooseNewFile("Save a snapshot", SNAPSHOTS, "snapshot")
        .ifPresent(path -> save(path, controls -> controls.saveSnapshot(path)));
  }

  void saveScreenshot() {
    dialogs
        .chooseNewFile("Save a screenshot", PICTURES, "screenshot")
        .ifPresent(path -> save(path, controls -> controls.saveScreenshot(path)));
  }

  private void save(Path path, LiveSession.Command command) {
    session.submit(
        controls -> {
          command.apply(controls);
          banner.notice("Saved " + HostFiles.name(path) + ".");
        });
  }
}
