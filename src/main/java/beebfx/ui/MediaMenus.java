package beebfx.ui;

import static beebfx.ui.MenuItems.gap;
import static beebfx.ui.MenuItems.item;
import static beebfx.ui.MenuItems.keyed;
import static beebfx.ui.MenuItems.menu;

import beebfx.session.Controls;
import beebfx.session.Status;
import beebfx.store.DiscFile;
import beebfx.store.Medium;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;

/** The Discs and Tape menus. */
final class MediaMenus {
  private static final Dialogs.Kind NEW_DISCS =
      new Dialogs.Kind("Disc images", "ssd", "dsd", "hfe");
  private static final Dialogs.Kind RECORDINGS = new Dialogs.Kind("UEF tapes", "uef");

  private final Backstage backstage;
  private final Dialogs dialogs;
  private final OpenActions open;
  private final Supplier<Status> status;
  private final DiscWindow discWindow;

  MediaMenus(
      Stage stage,
      Backstage backstage,
      Dialogs dialogs,
      OpenActions open,
      Supplier<Status> status) {
    this.backstage = backstage;
    this.dialogs = dialogs;
    this.open = open;
    this.status = status;
    discWindow = new DiscWindow(stage, backstage);
  }

  Menu discs() {
    return menu(
        "Discs",
        drive(0),
        drive(1),
        gap(),
        keyed(KeyCode.D, item("Files on the Disc", discWindow::show)));
  }

  private Menu drive(int drive) {
    Consumer<DiscFile> insert =
        file -> backstage.submit(controls -> controls.drive(drive).insert(file));
    return menu(
        "Drive " + drive,
        item(
            "Insert Disc…",
            () ->
                open.choose(
                    "Insert a disc in drive " + drive, OpenActions.DISCS, DiscFile.class, insert)),
        item(
            "New Blank Disc…",
            () ->
                dialogs
                    .chooseNewFile("New disc", NEW_DISCS, "blank")
                    .ifPresent(path -> create(path, insert))),
        item("Eject", () -> backstage.submit(controls -> controls.drive(drive).eject())),
        gap(),
        item(
            "Protect or Unprotect",
            () -> backstage.submit(controls -> controls.drive(drive).toggleProtection())),
        item("Save a Copy As…", () -> saveCopy(drive)),
        item("Revert to Original…", () -> revert(drive)));
  }

  private void create(Path path, Consumer<DiscFile> insert) {
    backstage.inBackground(
        () -> {
          DiscFile.create(path);
          open.openAs(path, NEW_DISCS, DiscFile.class, insert);
        });
  }

  private void saveCopy(int drive) {
    dialogs
        .chooseNewFile("Save a copy of the disc", NEW_DISCS, "copy")
        .ifPresent(
            path ->
                backstage.submit(
                    controls -> controls.drive(drive).saveCopy(path), Menus.saved(path)));
  }

  private void revert(int drive) {
    if (dialogs.confirm(
        "Revert",
        "Put the disc in drive " + drive + " back as it was before BeebFX first wrote to it?",
        "Revert")) {
      backstage.ask(
          controls -> controls.drive(drive).revert(),
          kept ->
              backstage.reporter().notice("Reverted. The later version is kept as " + kept + "."));
    }
  }

  Menu tape() {
    Consumer<Medium.Cassette> insert =
        tape -> backstage.submit(controls -> controls.insertTape(tape));
    return menu(
        "Tape",
        item(
            "Insert Tape…",
            () -> open.choose("Insert a tape", OpenActions.TAPES, Medium.Cassette.class, insert)),
        item("Rewind", () -> backstage.submit(controls -> controls.windTape(0))),
        item("Wind To…", this::wind),
        item("Eject", () -> backstage.submit(Controls::ejectTape)),
        gap(),
        item("Save Recording As…", this::saveRecording));
  }

  private void wind() {
    Status.Counter counter = status.get().tape();
    Slider slider = new Slider(0, counter.totalSeconds(), counter.seconds());
    slider.setPrefWidth(380);
    slider.setAccessibleText("Tape counter");
    Label reading = new Label();
    reading
        .textProperty()
        .bind(slider.valueProperty().map(value -> StatusBar.clock(value.intValue())));
    if (dialogs.confirm("Wind the tape", new HBox(12, slider, reading), "Wind")) {
      int seconds = (int) slider.getValue();
      backstage.submit(controls -> controls.windTape(seconds));
    }
  }

  private void saveRecording() {
    dialogs
        .chooseNewFile("Save what has been recorded", RECORDINGS, "recording")
        .ifPresent(
            path -> backstage.submit(controls -> controls.saveRecording(path), Menus.saved(path)));
  }
}
