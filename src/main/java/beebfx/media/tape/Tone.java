package beebfx.media.tape;

/** What a tape holds for one cell, which is a 1200th of a second. */
public enum Tone {
  SILENCE,
  /** One cycle of 1200 Hz: a 0. */
  LOW,
  /** Two cycles of 2400 Hz: a 1, or the carrier between blocks. */
  HIGH;

  private static final Tone[] BY_CODE = values();

  static Tone ofCode(int code) {
    return code < BY_CODE.length ? BY_CODE[code] : SILENCE;
  }

  int code() {
    return switch (this) {
      case SILENCE -> 0;
      case LOW -> 1;
      case HIGH -> 2;
    };
  }
}
