package beebfx.ui;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** CTRL is a BBC key, so the emulator's own shortcuts use Alt, or Command on a Mac. */
final class Shortcuts {
  static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

  private Shortcuts() {}

  static KeyCombination of(KeyCode code) {
    return new KeyCodeCombination(code, MAC ? KeyCombination.META_DOWN : KeyCombination.ALT_DOWN);
  }

  /** Windows reports AltGr as CTRL with Alt, and that types characters. */
  static boolean isShortcut(KeyEvent event) {
    return event.isMetaDown() || (!MAC && event.isAltDown() && !event.isControlDown());
  }
}
