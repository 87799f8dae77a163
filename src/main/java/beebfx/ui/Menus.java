package beebfx.ui;

import beebfx.machine.Key;
import beebfx.rom.RomChoice;
import beebfx.session.Controls;
import beebfx.session.LiveSession;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.stage.Stage;

/** The menu bar. */
final class Menus {
  private final Stage stage;
  private final LiveSession session;
  private final FileActions files;
  private final RomActions roms;
  private final Dialogs dialogs;

  Menus(Stage stage, LiveSession session, FileActions files, RomActions roms, Dialogs dialogs) {
    this.stage = stage;
    this.session = session;
    this.files = files;
    this.roms = roms;
    this.dialogs = dialogs;
  }

  MenuBar bar() {
    MenuBar bar = new MenuBar(file(), edit(), machine(), roms(), view(), help());
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  private Menu file() {
    return menu(
        "File",
        keyed(KeyCode.O, item("Open…", files::open)),
        new SeparatorMenuItem(),
        drive(0),
        drive(1),
        new SeparatorMenuItem(),
        item("Save Snapshot…", files::saveSnapshot),
        item("Save Screenshot…", files::saveScreenshot),
        new SeparatorMenuItem(),
        keyed(KeyCode.Q, item("Quit", stage::close)));
  }

  private Menu drive(int drive) {
    return menu(
        "Drive " + drive,
        item("Insert Disc…", () -> files.insert(drive)),
        item("New Blank Disc…", () -> files.newDisc(drive)),
        command("Eject", controls -> controls.eject(drive)));
  }

  private Menu edit() {
    return menu(
        "Edit",
        keyed(KeyCode.V, item("Paste", this::paste)),
        keyed(KeyCode.E, command("Press COPY", controls -> controls.tap("COPY"))));
  }

  private void paste() {
    String text = Clipboard.getSystemClipboard().getString();
    if (text != null) {
      session.submit(controls -> controls.paste(text));
    }
  }

  private Menu machine() {
    CheckMenuItem fullSpeed = new CheckMenuItem("Full Speed");
    fullSpeed
        .selectedProperty()
        .addListener((property, was, on) -> session.submit(controls -> controls.setFullSpeed(on)));
    return menu(
        "Machine",
        keyed(KeyCode.B, command("BREAK", controls -> controls.tap(Key.BREAK))),
        command("CTRL+BREAK", controls -> controls.tap(Key.CTRL, Key.BREAK)),
        command("SHIFT+BREAK (Boot Disc)", Controls::boot),
        command("Switch Off and On", Controls::powerCycle),
        new SeparatorMenuItem(),
        keyed(KeyCode.P, command("Pause or Resume", Controls::togglePause)),
        keyed(KeyCode.F, fullSpeed));
  }

  private Menu roms() {
    return menu(
        "ROMs",
        item("Restart with Acorn's ROMs", () -> roms.use(RomChoice.ACORN)),
        item("Restart with a Folder of ROMs…", roms::useFolder),
        item("Restart with a Sideways ROM Added…", roms::fit),
        item("Restart without Added ROMs", roms::removeExtras),
        new SeparatorMenuItem(),
        item("Import Acorn's ROMs…", roms::importFiles),
        item("Download Acorn's ROMs…", roms::download));
  }

  private Menu view() {
    MenuItem fullScreen = item("Full Screen", () -> stage.setFullScreen(!stage.isFullScreen()));
    fullScreen.setAccelerator(new KeyCodeCombination(KeyCode.F11));
    return menu("View", fullScreen);
  }

  private Menu help() {
    return menu("Help", item("Keys", () -> dialogs.inform("Keys", new KeyHelp())));
  }

  private static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }

  private MenuItem command(String title, LiveSession.Command command) {
    return item(title, () -> session.submit(command));
  }

  private static MenuItem item(String title, Runnable action) {
    MenuItem item = new MenuItem(title);
    item.setOnAction(event -> action.run());
    return item;
  }

  private static MenuItem keyed(KeyCode code, MenuItem item) {
    item.setAccelerator(Shortcuts.of(code));
    return item;
  }
}
