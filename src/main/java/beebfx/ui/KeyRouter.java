package beebfx.ui;

import beebfx.machine.Key;
import beebfx.session.KeyInput;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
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
  /** Stands for the key of a character that came with none, from an input method. */
  private static final int NO_KEY = Integer.MAX_VALUE;

  private final BooleanProperty byPosition;
  private final Consumer<KeyInput> machine;
  private final Set<KeyCode> typing = EnumSet.noneOf(KeyCode.class);

  /** The key just pressed, whose character is about to arrive. */
  private @Nullable KeyCode awaitingCharacter;

  private boolean ignoreCharacter;

  /** While {@code byPosition}, symbol keys are where a BBC Micro has them, as games expect. */
  KeyRouter(BooleanProperty byPosition, Consumer<KeyInput> machine) {
    this.byPosition = byPosition;
    this.machine = machine;
    byPosition.addListener((property, was, now) -> releaseAll());
  }

  void install(Stage stage, Scene scene, MenuBar menus) {
    scene.addEventFilter(
        KeyEvent.ANY,
        event -> {
          if (menus.getMenus().stream().noneMatch(Menu::isShowing)) {
            handle(event);
          }
        });
    stage.focusedProperty().addListener((property, was, now) -> releaseAll());
    menus.getMenus().forEach(menu -> menu.setOnShowing(event -> releaseAll()));
  }

  private void releaseAll() {
    typing.clear();
    machine.accept(new KeyInput.ReleaseAll());
  }

  void handle(KeyEvent event) {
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
    String name = KeyNames.of(code, byPosition.get());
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
    if (!typing.remove(code)
        && KeyNames.of(code, byPosition.get()) == null
        && !code.isModifierKey()) {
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
