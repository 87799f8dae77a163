package beebfx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import beebfx.session.KeyInput;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

/** Key events as JavaFX reports them on various layouts. No display is needed. */
class KeyRouterTest {
  private final List<KeyInput> sent = new ArrayList<>();
  private final BooleanProperty games = new SimpleBooleanProperty();
  private final KeyRouter router = new KeyRouter(games, sent::add);

  private void down(KeyCode code, String character, boolean control, boolean alt) {
    router.handle(
        new KeyEvent(KeyEvent.KEY_PRESSED, "", character, code, false, control, alt, false));
    if (!character.isEmpty()) {
      router.handle(
          new KeyEvent(
              KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, control, alt, false));
    }
  }

  private void up(KeyCode code) {
    router.handle(new KeyEvent(KeyEvent.KEY_RELEASED, "", "", code, false, false, false, false));
  }

  @Test
  void aKeyIsKnownByItsCharacterForTypingAndByItsPlaceForGames() {
    int quote = KeyCode.QUOTE.getCode();
    down(KeyCode.QUOTE, "'", false, false);
    assertThat(sent).containsExactly(new KeyInput.Type(quote, '\''));

    games.set(true);
    down(KeyCode.QUOTE, "'", false, false);
    assertThat(sent).endsWith(new KeyInput.ReleaseAll(), new KeyInput.Press(quote, ":"));
  }

  @Test
  void altGrOnWindowsTypesItsCharacterWithoutCtrl() {
    down(KeyCode.CONTROL, "", true, false);
    down(KeyCode.ALT_GRAPH, "", true, true);
    down(KeyCode.Q, "@", true, true);

    assertThat(sent)
        .endsWith(
            new KeyInput.Release(KeyCode.CONTROL.getCode()),
            new KeyInput.Type(KeyCode.Q.getCode(), '@'));
  }

  @Test
  void ctrlWithALetterPressesThatLettersKey() {
    down(KeyCode.L, "\f", true, false);

    assertThat(sent).containsExactly(new KeyInput.Press(KeyCode.L.getCode(), "L"));
  }

  @Test
  void aKeyThatChangesItsNameWhileHeldIsStillLetGo() {
    down(KeyCode.ASTERISK, "*", false, false);
    up(KeyCode.PLUS);

    assertThat(sent).endsWith(new KeyInput.Release(KeyCode.ASTERISK.getCode()));
  }
}
