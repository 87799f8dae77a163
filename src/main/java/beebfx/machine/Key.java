package beebfx.machine;

/**
 * A key of an emulated keyboard.
 *
 * @param code its place in the matrix, meaningful only to the machine
 */
public record Key(String name, int code) {
  // The names of the keys that have a job beyond typing.
  public static final String SHIFT = "SHIFT";
  public static final String CTRL = "CTRL";
  public static final String CAPS_LOCK = "CAPSLOCK";
  public static final String ESCAPE = "ESCAPE";
  public static final String BREAK = "BREAK";
}
