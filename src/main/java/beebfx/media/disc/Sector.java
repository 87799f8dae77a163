package beebfx.media.disc;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A header and a data field at a place on a single-density track. Immutable. */
public final class Sector {
  /** The zeros before each address mark. */
  public static final int SYNC_LENGTH = 6;

  public static final int CRC_LENGTH = 2;

  /** From the ID address mark to just after the header's CRC. */
  public static final int ID_END = 1 + SectorId.LENGTH + CRC_LENGTH;

  /** From the ID address mark to the first byte of data, over gap 2 and the data mark. */
  public static final int DATA_START = ID_END + 11 + SYNC_LENGTH + 1;

  /** What can be unusual about a sector. */
  public enum Mark {
    DELETED,
    BAD_ID_CRC,
    BAD_DATA_CRC
  }

  private final int position;
  private final SectorId id;
  private final byte[] data;
  private final Set<Mark> marks;

  /** Makes a sector whose ID address mark is {@code position} bytes after the index. */
  public Sector(int position, SectorId id, byte[] data, Set<Mark> marks) {
    this.position = position;
    this.id = id;
    this.data = data.clone();
    this.marks = Set.copyOf(marks);
  }

  public int position() {
    return position;
  }

  /** The position just after the data's CRC. */
  public int end() {
    return position + DATA_START + data.length + CRC_LENGTH;
  }

  public SectorId id() {
    return id;
  }

  public int length() {
    return data.length;
  }

  public byte[] data() {
    return data.clone();
  }

  public boolean has(Mark mark) {
    return marks.contains(mark);
  }

  public boolean isOrdinary() {
    return marks.isEmpty();
  }

  /** Everything that is recorded, from the sync before the header to the data's CRC. */
  byte[] recorded() {
    ByteBuffer bytes = ByteBuffer.allocate(SYNC_LENGTH + end() - position);
    putField(bytes, 0xFE, id.bytes(), has(Mark.BAD_ID_CRC));
    while (bytes.position() < DATA_START - 1) {
      bytes.put(Track.GAP_BYTE);
    }
    putField(bytes, has(Mark.DELETED) ? 0xF8 : 0xFB, data, has(Mark.BAD_DATA_CRC));
    return bytes.array();
  }

  private static void putField(ByteBuffer bytes, int addressMark, byte[] field, boolean spoilt) {
    byte[] marked =
        ByteBuffer.allocate(1 + field.length).put((byte) addressMark).put(field).array();
    bytes
        .put(new byte[SYNC_LENGTH])
        .put(marked)
        .putShort((short) (spoilt ? ~crc(marked) : crc(marked)));
  }

  /** The CRC of a field from its address mark on. It is zero if the field ends with a good CRC. */
  static int crc(byte[] field) {
    int crc = 0xFFFF;
    for (byte value : field) {
      crc ^= (value & 0xFF) << 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc << 1) ^ ((crc & 0x8000) != 0 ? 0x11021 : 0);
      }
    }
    return crc;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sector that
        && position == that.position
        && id.equals(that.id)
        && marks.equals(that.marks)
        && Arrays.equals(data, that.data);
  }

  @Override
  public int hashCode() {
    return Objects.hash(position, id, marks, Arrays.hashCode(data));
  }
}
