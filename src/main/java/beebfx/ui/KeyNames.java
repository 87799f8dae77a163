package beebfx.ui;

import beebfx.machine.Key;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/**
 * Which BBC key a host key stands for, where that does not depend on the character that it types.
 */
final class KeyNames {
  private static final Map<KeyCode, String> NAMED = named();

  /** The BBC keys that lie where these do on a British or American keyboard. */
  private static final Map<KeyCode, String> SYMBOLS =
      Map.ofEntries(
          Map.entry(KeyCode.BACK_QUOTE, "\\"),
          Map.entry(KeyCode.MINUS, "-"),
          Map.entry(KeyCode.EQUALS, "^"),
          Map.entry(KeyCode.OPEN_BRACKET, "@"),
          Map.entry(KeyCode.CLOSE_BRACKET, "["),
          Map.entry(KeyCode.SEMICOLON, ";"),
          Map.entry(KeyCode.QUOTE, ":"),
          Map.entry(KeyCode.NUMBER_SIGN, "]"),
          Map.entry(KeyCode.BACK_SLASH, "]"),
          Map.entry(KeyCode.COMMA, ","),
          Map.entry(KeyCode.PERIOD, "."),
          Map.entry(KeyCode.SLASH, "/"));

  private KeyNames() {}

  private static Map<KeyCode, String> named() {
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

  /** Null if the key is known only by its character. */
  static @Nullable String of(KeyCode code, boolean byPosition) {
    if (!byPosition || NAMED.containsKey(code)) {
      return NAMED.get(code);
    }
    boolean plain = code.isLetterKey() || (code.isDigitKey() && !code.isKeypadKey());
    return plain ? code.getName().substring(code.getName().length() - 1) : SYMBOLS.get(code);
  }
}
