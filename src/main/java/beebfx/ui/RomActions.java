package beebfx.ui;

import beebfx.files.UserException;
import beebfx.host.DataFolder;
import beebfx.rom.RomChoice;
import beebfx.rom.RomDownload;
import beebfx.session.Controls;
import beebfx.session.LiveSession;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What the ROMs menu and the first-run panel do. Slow work is kept off both busy threads. */
final class RomActions {
  private static final Dialogs.Kind SOURCES =
      new Dialogs.Kind("ROMs and archives", "rom", "bin", "zip", "tgz", "gz");
  private static final Dialogs.Kind SIDEWAYS = new Dialogs.Kind("Sideways ROMs", "rom", "bin");

  private interface Work {
    String run() throws UserException;
  }

  private final LiveSession session;
  private final DataFolder home;
  private final Dialogs dialogs;
  private final Banner banner;
  private final Consumer<String> problems;

  RomActions(
      LiveSession session,
      DataFolder home,
      Dialogs dialogs,
      Banner banner,
      Consumer<String> problems) {
    this.session = session;
    this.home = home;
    this.dialogs = dialogs;
    this.banner = banner;
    this.problems = problems;
  }

  void use(String set) {
    session.submit(controls -> controls.changeRoms(roms -> roms.withSet(set)));
  }

  void useFolder() {
    dialogs.chooseFolder("Use the ROMs in a folder").ifPresent(folder -> use(folder.toString()));
  }

  void fit() {
    dialogs
        .chooseFile("Fit a sideways ROM", SIDEWAYS)
        .ifPresent(file -> session.submit(controls -> controls.fitRom(file)));
  }

  void removeExtras() {
    session.submit(controls -> controls.changeRoms(roms -> new RomChoice(roms.set(), Map.of())));
  }

  void importFiles() {
    List<Path> paths = dialogs.chooseFiles("Import Acorn's ROMs", SOURCES);
    if (!paths.isEmpty()) {
      importFrom(paths);
    }
  }

  void importFrom(List<Path> paths) {
    inBackground(() -> home.romLibrary().describeImport(home.romLibrary().importFrom(paths)));
  }

  void download() {
    RomDownload download = home.romDownload();
    String question = RomDownload.NOTICE + "\n\nDownload them from " + download.source() + "?";
    if (dialogs.confirm("Download Acorn's ROMs", question, "Download")) {
      inBackground(
          () -> {
            download.run(
                (rom, done, total) ->
                    banner.notice(
                        "Downloading " + rom.title() + " (" + (done + 1) + " of " + total + ")…"));
            return "Acorn's ROMs are ready.";
          });
    }
  }

  private void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                banner.notice(work.run());
                session.submit(Controls::start);
              } catch (UserException refusal) {
                problems.accept(refusal.line());
              }
            },
            "roms");
    thread.setDaemon(true);
    thread.start();
  }
}
