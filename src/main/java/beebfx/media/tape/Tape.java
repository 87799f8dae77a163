package beebfx.media.tape;

import beebfx.files.UserException;
import java.util.Arrays;

/** A cassette, cell by cell. At 300 baud a bit is four cells. Immutable. */
public final class Tape {
  public static final int CELLS_PER_SECOND = 1200;
  public static final int SIZE_LIMIT = 64 << 20;
  public static final Tape EMPTY = new Tape(new byte[0], 0);

  private static final int MOST_HOURS = 4;
  private static final int MOST_CELLS = MOST_HOURS * 3600 * CELLS_PER_SECOND;

  /** Four cells to a byte, the first in the low bits. */
  private final byte[] packed;

  private final int length;

  Tape(byte[] packed, int length) {
    this.packed = packed;
    this.length = length;
  }

  public int length() {
    return length;
  }

  /** Past either end there is silence. */
  public Tone at(int cell) {
    return cell < 0 || cell >= length
        ? Tone.SILENCE
        : Tone.ofCode((packed[cell >> 2] >> (cell % 4 * 2)) & 3);
  }

  /** How many cells from this one on are the same as it. */
  int runAt(int cell) {
    int end = cell;
    while (end < length && at(end) == at(cell)) {
      end++;
    }
    return end - cell;
  }

  byte[] packed() {
    return packed;
  }

  /** Makes a tape from its start. What would pass the limit on length is dropped, and noted. */
  public static final class Builder {
    private byte[] packed = new byte[1024];
    private int length;
    private boolean overflowed;

    public Builder add(Tone tone, long cells) {
      overflowed |= cells > MOST_CELLS - length;
      int end = (int) Math.min(MOST_CELLS, length + Math.min(cells, MOST_CELLS));
      if (end / 4 >= packed.length) {
        packed = Arrays.copyOf(packed, Math.max(packed.length * 2, end / 4 + 1));
      }
      for (int cell = length; cell < end && tone != Tone.SILENCE; cell++) {
        packed[cell >> 2] |= (byte) (tone.code() << (cell % 4 * 2));
      }
      length = end;
      return this;
    }

    public Builder addBit(boolean one, int cellsPerBit) {
      return add(one ? Tone.HIGH : Tone.LOW, cellsPerBit);
    }

    /** A start bit, eight data bits from the lowest, and a stop bit. */
    public Builder addByte(int value, int cellsPerBit) {
      int frame = 0x200 | (value << 1);
      for (int bit = 0; bit < 10; bit++) {
        addBit(((frame >> bit) & 1) != 0, cellsPerBit);
      }
      return this;
    }

    boolean hasOverflowed() {
      return overflowed;
    }

    public Tape build() {
      return new Tape(Arrays.copyOf(packed, (length + 3) / 4), length);
    }

    /** The tape, if it is one that can be played. */
    Tape buildChecked(String name) throws UserException {
      if (overflowed) {
        throw new UserException(
            name + " is too long for a tape: the limit is " + MOST_HOURS + " hours.");
      }
      if (length == 0) {
        throw new UserException(name + " is a tape with nothing on it.");
      }
      return build();
    }
  }
}
