package beebfx.machine.bbc;

import beebfx.machine.Key;
import beebfx.machine.Keyboard;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Where each key is in the matrix, and what is printed on it. */
final class KeyLayout {
  /** Wired to the reset line, not to the matrix. */
  static final Key BREAK = new Key(Key.BREAK, -1);

  /** Rows 0 to 7, each from column 0. */
  private static final List<String> ROWS =
      List.of(
          "SHIFT CTRL",
          "Q 3 4 5 F4 8 F7 - ^ LEFT",
          "F0 W E T 7 I 9 0 _ DOWN",
          "1 2 D R 6 U O P [ UP",
          "CAPSLOCK A X F Y J K @ : RETURN",
          "SHIFTLOCK S C G H N L ; ] DELETE",
          "TAB Z SPACE V B M , . / COPY",
          "ESCAPE F1 F2 F3 F5 F6 F8 F9 \\ RIGHT");

  // Each symbol above the one that shares its key. The pound sign has the code of a grave accent.
  private static final String SHIFTED = "!\"#$%&'()=~|{£`+*}<>?";
  private static final String PLAIN = "123456789-^\\[__;:],./";

  private static final Map<String, String> OTHER_NAMES =
      Map.ofEntries(
          Map.entry("ENTER", "RETURN"),
          Map.entry("ESC", "ESCAPE"),
          Map.entry("CONTROL", "CTRL"),
          Map.entry("CAPS", "CAPSLOCK"),
          Map.entry("MINUS", "-"),
          Map.entry("CARET", "^"),
          Map.entry("BACKSLASH", "\\"),
          Map.entry("AT", "@"),
          Map.entry("UNDERSCORE", "_"),
          Map.entry("SEMICOLON", ";"),
          Map.entry("COLON", ":"),
          Map.entry("COMMA", ","),
          Map.entry("PERIOD", "."),
          Map.entry("SLASH", "/"),
          Map.entry(" ", "SPACE"),
          Map.entry("\n", "RETURN"),
          Map.entry("\t", "TAB"));

  private static final Map<String, Key> KEYS = index();

  private KeyLayout() {}

  private static Map<String, Key> index() {
    Map<String, Key> keys = new HashMap<>();
    keys.put(BREAK.name(), BREAK);
    for (int row = 0; row < ROWS.size(); row++) {
      String[] names = ROWS.get(row).split(" ", -1);
      for (int column = 0; column < names.length; column++) {
        keys.put(names[column], new Key(names[column], (row << 4) | column));
      }
    }
    return keys;
  }

  static Collection<Key> all() {
    return KEYS.values();
  }

  /** Either symbol on a key names it, and {@code CAPS_LOCK} is the same as {@code CAPSLOCK}. */
  static Optional<Key> key(String name) {
    String wanted = name.toUpperCase(Locale.ROOT);
    if (wanted.length() > 1) {
      wanted = wanted.replace("_", "").replace("-", "").replace(" ", "");
    } else if (wanted.length() == 1 && SHIFTED.contains(wanted)) {
      wanted = String.valueOf(PLAIN.charAt(SHIFTED.indexOf(wanted)));
    }
    return Optional.ofNullable(KEYS.get(OTHER_NAMES.getOrDefault(wanted, wanted)));
  }

  static Optional<Keyboard.Stroke> strokeFor(int character) {
    if (character > '~' && character != '£') {
      return Optional.empty();
    }
    boolean shifted = SHIFTED.indexOf(character) >= 0 || Character.isUpperCase(character);
    return key(Character.toString(character)).map(key -> new Keyboard.Stroke(key, shifted));
  }
}
