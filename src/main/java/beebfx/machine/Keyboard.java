package beebfx.machine;

import java.util.Optional;

/** A machine's keys, and the characters printed on them. */
public interface Keyboard {
  /** The key and SHIFT state that type a character while no lock is on. */
  record Stroke(Key key, boolean shifted) {}

  /** Finds a key by its name, in any letter case. */
  Optional<Key> key(String name);

  Optional<Stroke> strokeFor(int character);

  void set(Key key, boolean down);

  void releaseAll();

  /** Whether a lock is on, so that letters come out as capitals without SHIFT. */
  boolean capitalsLocked();
}
