package beebfx.session;

import beebfx.machine.Key;
import beebfx.machine.Keyboard;
import java.util.HashMap;
import java.util.Map;

/** Several sources press keys: the user, the typist, a boot. A key is down while any holds it. */
final class HeldKeys {
  private final Keyboard keyboard;
  private final Map<Key, Integer> holders = new HashMap<>();

  HeldKeys(Keyboard keyboard) {
    this.keyboard = keyboard;
  }

  /** A key that every keyboard has. */
  Key named(String name) {
    return keyboard.key(name).orElseThrow();
  }

  void press(Key key) {
    if (holders.merge(key, 1, Integer::sum) == 1) {
      keyboard.set(key, true);
    }
  }

  void release(Key key) {
    if (holders.merge(key, -1, Integer::sum) == 0) {
      keyboard.set(key, false);
    }
  }
}
