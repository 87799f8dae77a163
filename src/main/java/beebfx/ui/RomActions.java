package beebfx.ui;

import beebfx.files.UserException;
import beebfx.host.DataFolder;
import beebfx.rom.RomChoice;
import beebfx.rom.RomDownload;
import beebfx.rom.RomLibrary;
import beebfx.session.Controls;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What the ROMs menu and the first-run panel do. */
final class RomActions {
  private static final Dialogs.Kind SOURCES =
      new Dialogs.Kind("ROMs and archives", "rom", "bin", "zip", "tgz", "gz");
  private static final Dialogs.Kind SIDEWAYS = new Dialogs.Kind("Sideways ROMs", "rom", "bin");

  private final Backstage backstage;
  private final DataFolder home;
  private final Dialogs dialogs;

  RomActions(Backstage backstage, DataFolder home, Dialogs dialogs) {
    this.backstage = backstage;
    this.home = home;
    this.dialogs = dialogs;
  }

  void use(String set) {
    backstage.submit(controls -> controls.changeRoms(roms -> roms.withSet(set)));
  }

  void useFolder() {
    dialogs.chooseFolder("Use the ROMs in a folder").ifPresent(folder -> use(folder.toString()));
  }

  void fit() {
    dialogs
        .chooseFile("Fit a sideways ROM", SIDEWAYS)
        .ifPresent(file -> backstage.submit(controls -> controls.fitRom(file)));
  }

  void removeExtras() {
    backstage.submit(controls -> controls.changeRoms(roms -> new RomChoice(roms.set(), Map.of())));
  }

  void importFiles() {
    List<Path> paths = dialogs.chooseFiles("Import Acorn's ROMs", SOURCES);
    if (!paths.isEmpty()) {
      backstage.inBackground(() -> importFrom(paths));
    }
  }

  /** Not for the JavaFX thread. */
  void importFrom(List<Path> paths) throws UserException {
    RomLibrary library = home.romLibrary();
    arrived(library.describeImport(library.importFrom(paths)));
  }

  void download() {
    RomDownload download = home.romDownload();
    String question = RomDownload.NOTICE + "\n\nDownload them from " + download.source() + "?";
    if (dialogs.confirm("Download Acorn's ROMs", question, "Download")) {
      backstage.inBackground(
          () -> {
            download.run(
                (rom, done, total) ->
                    backstage
                        .reporter()
                        .notice(
                            "Downloading "
                                + rom.title()
                                + " ("
                                + (done + 1)
                                + " of "
                                + total
                                + ")…"));
            arrived("Acorn's ROMs are ready.");
          });
    }
  }

  private void arrived(String news) {
    backstage.submit(Controls::start, news);
  }
}
