package beebfx.ui;

import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;

/** Shorthand for building menus. */
final class MenuItems {
  private MenuItems() {}

  static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }

  static MenuItem item(String title, Runnable action) {
    MenuItem item = new MenuItem(title);
    item.setOnAction(event -> action.run());
    return item;
  }

  static MenuItem keyed(KeyCode code, MenuItem item) {
    item.setAccelerator(Shortcuts.of(code));
    return item;
  }

  static MenuItem gap() {
    return new SeparatorMenuItem();
  }
}
