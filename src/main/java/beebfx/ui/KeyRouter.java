package beebfx.ui;

import beebfx.machine.Key;
import beebfx.session.KeyInput;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Turns the window's key events into {@link KeyInput}. A key that types a character is known only
 * by that character, so any host layout works; the others go by what they are.
 */
final class KeyRouter {
  private static final Map<KeyCode, String> NAMED = namedKeys();

  /** Stands for the key of a character that came with none, from an input method. */
  private static final int NO_KEY = Integer.MAX_VALUE;

  private final Consumer<KeyInput> machine;
  private final Set<KeyCode> typing = EnumSet.noneOf(KeyCode.class);

  /** The key just pressed, whose character is about to arrive. */
  private @Nullable KeyCode awaitingCharacter;

  private boolean ignoreCharacter;

  KeyRouter(Consumer<KeyInput> machine) {
    this.machine = machine;
  }

  private static Map<KeyCode, String> namedKeys() {
    Map<KeyCode, String> names = new EnumMap<>(KeyCode.class);
    names.put(KeyCode.SHIFT, Key.SHIFT);
    names.put(KeyCode.CONTROL, Key.CTRL);
    names.put(KeyCode.CAPS, Key.CAPS_LOCK);
    names.put(KeyCode.ESCAPE, Key.ESCAPE);
    names.put(KeyCode.F12, Key.BREAK);
    names.put(KeyCode.PAUSE, Key.BREAK);
    names.put(KeyCode.ENTER, "RETURN");
    names.put(KeyCode.BACK_SPACE, "DELETE");
    names.put(KeyCode.END, "COPY");
    names.put(KeyCode.INSERT, "SHIFTLOCK");
    names.put(KeyCode.F10, "F0");
    for (String same :
        "DELETE TAB SPACE LEFT RIGHT UP DOWN F1 F2 F3 F4 F5 F6 F7 F8 F9".split(" ", -1)) {
      names.put(KeyCode.valueOf(same), same);
    }
    return names;
  }

  void install(Stage stage, Scene scene, MenuBar menus) {
    scene.addEventFilter(
        KeyEvent.ANY,
        event -> {
          if (menus.getMenus().stream().noneMatch(Menu::isShowing)) {
            handle(event);
          }
        });
    stage.focusedProperty().addListener(changed -> releaseAll());
    menus.getMenus().forEach(menu -> menu.setOnShowing(event -> releaseAll()));
  }

  private void releaseAll() {
    typing.clear();
    machine.accept(new KeyInput.ReleaseAll());
  }

  private void handle(KeyEvent event) {
    // Buttons, as on the first-run panel, are worked by the keyboard too.
    if (event.getTarget() instanceof Button button
        && button.isFocusTraversable()
        && !button.isDisabled()) {
      return;
    }
    if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
      pressed(event);
    } else if (event.getEventType().equals(KeyEvent.KEY_TYPED)) {
      typed(event);
    } else {
      released(event);
    }
  }

  private void pressed(KeyEvent event) {
    KeyCode code = event.getCode();
    awaitingCharacter = null;
    ignoreCharacter = true;
    if (code == KeyCode.F11 || (Shortcuts.isShortcut(event) && !code.isModifierKey())) {
      return;
    }
    // Consumed, so that Alt and F10 do not move the focus to the menus.
    event.consume();
    String name = NAMED.get(code);
    if (code == KeyCode.CAPS && Shortcuts.MAC) {
      tapCapsLock();
    } else if (code == KeyCode.ALT_GRAPH) {
      machine.accept(new KeyInput.Release(KeyCode.CONTROL.getCode()));
    } else if (name != null) {
      machine.accept(new KeyInput.Press(code.getCode(), name));
    } else if (event.isControlDown() && !event.isAltDown()) {
      machine.accept(
          new KeyInput.Press(
              code.getCode(), code.isLetterKey() ? code.getName() : event.getText()));
    } else {
      ignoreCharacter = false;
      awaitingCharacter = code.isModifierKey() ? null : code;
    }
  }

  private void typed(KeyEvent event) {
    event.consume();
    if (ignoreCharacter || event.getCharacter().isEmpty()) {
      return;
    }
    int character = event.getCharacter().codePointAt(0);
    if (awaitingCharacter == null) {
      machine.accept(new KeyInput.Type(NO_KEY, character));
      machine.accept(new KeyInput.Release(NO_KEY));
    } else {
      typing.add(awaitingCharacter);
      machine.accept(new KeyInput.Type(awaitingCharacter.getCode(), character));
    }
    awaitingCharacter = null;
  }

  private void released(KeyEvent event) {
    event.consume();
    KeyCode code = event.getCode();
    awaitingCharacter = null;
    ignoreCharacter = false;
    if (code == KeyCode.CAPS && Shortcuts.MAC) {
      tapCapsLock();
      return;
    }
    machine.accept(new KeyInput.Release(code.getCode()));
    // Some layouts name a key differently once SHIFT or AltGr has been let go.
    if (!typing.remove(code) && !NAMED.containsKey(code) && !code.isModifierKey()) {
      typing.forEach(held -> machine.accept(new KeyInput.Release(held.getCode())));
      typing.clear();
    }
  }

  /** A Mac reports its lock going on as a press, and going off as a release. */
  private void tapCapsLock() {
    machine.accept(new KeyInput.Press(KeyCode.CAPS.getCode(), Key.CAPS_LOCK));
    machine.accept(new KeyInput.Release(KeyCode.CAPS.getCode()));
  }
}
