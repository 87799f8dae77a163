package beebfx.ui;

import static beebfx.ui.MenuItems.gap;
import static beebfx.ui.MenuItems.item;
import static beebfx.ui.MenuItems.keyed;
import static beebfx.ui.MenuItems.menu;
import static java.nio.charset.StandardCharsets.UTF_8;

import beebfx.files.HostFiles;
import beebfx.files.UserException;
import beebfx.machine.Key;
import beebfx.rom.RomChoice;
import beebfx.session.Controls;
import beebfx.session.Examples;
import beebfx.session.LiveSession;
import beebfx.session.Snapshot;
import java.nio.file.Path;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.stage.Stage;

/** The menus, apart from those for discs and tapes. */
final class Menus {
  static final Dialogs.Kind TEXT = new Dialogs.Kind("Text", "txt", "bas");

  private static final Dialogs.Kind LISTINGS = new Dialogs.Kind("BASIC as text", "bas", "txt");
  private static final Dialogs.Kind SNAPSHOTS = new Dialogs.Kind("Snapshots", Snapshot.EXTENSION);
  private static final Dialogs.Kind PICTURES = new Dialogs.Kind("PNG pictures", "png");

  private interface Saver {
    void save(Controls controls, Path path) throws UserException;
  }

  private final Stage stage;
  private final Backstage backstage;
  private final Dialogs dialogs;

  Menus(Stage stage, Backstage backstage, Dialogs dialogs) {
    this.stage = stage;
    this.backstage = backstage;
    this.dialogs = dialogs;
  }

  static String saved(Path path) {
    return "Saved " + HostFiles.name(path) + ".";
  }

  Menu file(OpenActions open) {
    return menu(
        "File",
        keyed(KeyCode.O, item("Open…", open::chooseFiles)),
        item("Open Folder as Disc…", open::chooseFolder),
        menu(
            "Examples",
            Examples.NAMES.stream()
                .map(name -> item(name, () -> open.example(name)))
                .toArray(MenuItem[]::new)),
        gap(),
        saving(
            "Export BASIC Program",
            LISTINGS,
            "program",
            (controls, path) -> HostFiles.write(path, controls.listing().getBytes(UTF_8))),
        saving("Save Snapshot", SNAPSHOTS, "snapshot", Controls::saveSnapshot),
        saving("Save Screenshot", PICTURES, "screenshot", Controls::saveScreenshot),
        gap(),
        keyed(KeyCode.Q, item("Quit", stage::close)));
  }

  private MenuItem saving(String title, Dialogs.Kind kind, String name, Saver saver) {
    return item(
        title + "…",
        () ->
            dialogs
                .chooseNewFile(title, kind, name)
                .ifPresent(
                    path -> backstage.submit(controls -> saver.save(controls, path), saved(path))));
  }

  Menu edit(TextSelection selection) {
    return menu(
        "Edit",
        keyed(KeyCode.C, item("Copy Text", selection::copy)),
        item(
            "Copy BASIC Program",
            () ->
                backstage.ask(
                    Controls::listing, listing -> selection.toClipboard(listing, "the program"))),
        keyed(KeyCode.V, item("Paste", this::paste)),
        gap(),
        keyed(KeyCode.E, command("Press the COPY Key", controls -> controls.tap("COPY"))));
  }

  private void paste() {
    String text = Clipboard.getSystemClipboard().getString();
    if (text != null) {
      backstage.submit(controls -> controls.paste(text));
    }
  }

  Menu machine(BooleanProperty gameKeys) {
    CheckMenuItem byPosition = new CheckMenuItem("Keys by Position, for Games");
    byPosition.selectedProperty().bindBidirectional(gameKeys);
    CheckMenuItem fullSpeed = new CheckMenuItem("Full Speed");
    fullSpeed
        .selectedProperty()
        .addListener(
            (property, was, on) -> backstage.submit(controls -> controls.setFullSpeed(on)));
    return menu(
        "Machine",
        keyed(KeyCode.B, command("BREAK", controls -> controls.tap(Key.BREAK))),
        command("CTRL+BREAK", controls -> controls.tap(Key.CTRL, Key.BREAK)),
        command("SHIFT+BREAK (Boot Disc)", Controls::boot),
        command("Switch Off and On", Controls::powerCycle),
        gap(),
        keyed(KeyCode.P, command("Pause or Resume", Controls::togglePause)),
        keyed(KeyCode.F, fullSpeed),
        gap(),
        keyed(KeyCode.K, byPosition));
  }

  Menu roms(RomActions roms) {
    return menu(
        "ROMs",
        item("Restart with the Open ROMs", () -> roms.use(RomChoice.OPEN)),
        item("Restart with Acorn's ROMs", () -> roms.use(RomChoice.ACORN)),
        item("Restart with a Folder of ROMs…", roms::useFolder),
        item("Restart with a Sideways ROM Added…", roms::fit),
        item("Restart without Added ROMs", roms::removeExtras),
        gap(),
        item("Import Acorn's ROMs…", roms::importFiles),
        item("Download Acorn's ROMs…", roms::download));
  }

  Menu view(PrinterWindow printer) {
    MenuItem fullScreen = item("Full Screen", () -> stage.setFullScreen(!stage.isFullScreen()));
    fullScreen.setAccelerator(new KeyCodeCombination(KeyCode.F11));
    return menu("View", fullScreen, item("Printer", printer::show));
  }

  Menu help() {
    return menu("Help", item("Keys", () -> dialogs.inform("Keys", new KeyHelp())));
  }

  private MenuItem command(String title, LiveSession.Command command) {
    return item(title, () -> backstage.submit(command));
  }
}
