package beebfx.ui;

import beebfx.files.UserException;
import beebfx.host.DataFolder;
import beebfx.session.Examples;
import beebfx.session.Snapshot;
import beebfx.store.DiscFile;
import beebfx.store.MediaOpener;
import beebfx.store.Medium;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.application.Platform;

/** What a drop, File > Open and the examples do. */
final class OpenActions {
  static final Dialogs.Kind DISCS =
      new Dialogs.Kind("Disc images", "ssd", "dsd", "hfe", "zip", "gz");
  static final Dialogs.Kind TAPES = new Dialogs.Kind("Tapes", "uef", "csw", "zip", "gz");

  private static final Dialogs.Kind ANYTHING =
      new Dialogs.Kind(
          "Discs, tapes, programs and snapshots",
          "ssd",
          "dsd",
          "hfe",
          "uef",
          "csw",
          "zip",
          "gz",
          "bas",
          "bbc",
          "txt",
          Snapshot.EXTENSION);

  private final Backstage backstage;
  private final DataFolder home;
  private final Dialogs dialogs;
  private final RomActions roms;
  private final BootOffer bootOffer;
  private final MediaOpener opener;

  OpenActions(
      Backstage backstage, DataFolder home, Dialogs dialogs, RomActions roms, BootOffer bootOffer) {
    this.backstage = backstage;
    this.home = home;
    this.dialogs = dialogs;
    this.roms = roms;
    this.bootOffer = bootOffer;
    opener = new MediaOpener(home.keeping(), backstage.reporter()::notice);
  }

  void chooseFiles() {
    open(dialogs.chooseFiles("Open", ANYTHING));
  }

  void chooseFolder() {
    dialogs
        .chooseFolder("Open a folder as a disc")
        .ifPresent(folder -> backstage.inBackground(() -> start(opener.open(folder))));
  }

  void example(String name) {
    backstage.inBackground(() -> start(List.of(Examples.open(name))));
  }

  void open(List<Path> paths) {
    if (paths.size() == 1 && Snapshot.hasSnapshotName(paths.get(0))) {
      backstage.submit(controls -> controls.loadSnapshot(paths.get(0)));
    } else if (!paths.isEmpty()) {
      backstage.inBackground(() -> openInBackground(paths));
    }
  }

  private void openInBackground(List<Path> paths) throws UserException {
    if (paths.stream().anyMatch(home.romLibrary()::recognisesAnyIn)) {
      roms.importFrom(paths);
    } else if (paths.size() > 1) {
      start(opener.openAll(paths));
    } else {
      List<Medium> found = opener.open(paths.get(0));
      withChoice(found, chosen -> start(withNextDisc(chosen, found)));
    }
  }

  /** Of a pair of discs, the one not chosen goes in drive 1. */
  private static List<Medium> withNextDisc(Medium chosen, List<Medium> all) {
    boolean pair = all.size() == 2 && all.stream().allMatch(DiscFile.class::isInstance);
    return pair ? List.of(chosen, all.get(1 - all.indexOf(chosen))) : List.of(chosen);
  }

  private void start(List<Medium> media) {
    backstage.submit(controls -> controls.open(media));
    Platform.runLater(() -> bootOffer.consider(media));
  }

  /** Asks for a file, and passes on the medium of the right kind that is in it. */
  <T extends Medium> void choose(
      String title, Dialogs.Kind kind, Class<T> type, Consumer<T> chosen) {
    dialogs
        .chooseFile(title, kind)
        .ifPresent(path -> backstage.inBackground(() -> openAs(path, kind, type, chosen)));
  }

  <T extends Medium> void openAs(Path path, Dialogs.Kind kind, Class<T> type, Consumer<T> chosen)
      throws UserException {
    List<Medium> found = opener.open(path).stream().filter(type::isInstance).toList();
    if (found.isEmpty()) {
      throw new UserException(
          path + " holds no " + kind.description().toLowerCase(Locale.ROOT) + "; try File > Open.");
    }
    withChoice(found, medium -> chosen.accept(type.cast(medium)));
  }

  private void withChoice(List<Medium> found, Consumer<Medium> chosen) {
    if (found.size() == 1) {
      chosen.accept(found.get(0));
    } else {
      Platform.runLater(() -> dialogs.pick("Which one?", found, Medium::name).ifPresent(chosen));
    }
  }
}
