package beebfx.openroms.tape;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A block of a file, as section 16.10 of the Advanced User Guide lays it out. */
record Block(String name, int load, int exec, int number, int flags, byte[] data) {
  static final int LOCKED = 0x01;
  static final int EMPTY = 0x40;
  static final int LAST = 0x80;
  static final int SIZE = 256;

  /** A file's blocks, each with {@code flags}. */
  static List<Block> file(String name, int load, int exec, int flags, byte[] data) {
    List<Block> blocks = new ArrayList<>();
    for (int at = 0; at == 0 || at < data.length; at += SIZE) {
      int end = Math.min(data.length, at + SIZE);
      int all = flags | (end == data.length ? LAST : 0) | (end == 0 ? EMPTY : 0);
      blocks.add(new Block(name, load, exec, at / SIZE, all, Arrays.copyOfRange(data, at, end)));
    }
    return blocks;
  }

  byte[] bytes() {
    return bytes(0);
  }

  /** With the address of the next file, which a ROM's headers hold. */
  byte[] bytes(int nextFile) {
    ByteBuffer header = ByteBuffer.allocate(name.length() + 18).order(ByteOrder.LITTLE_ENDIAN);
    header.put(name.getBytes(ISO_8859_1)).put((byte) 0).putInt(load).putInt(exec);
    header.putShort((short) number).putShort((short) data.length).put((byte) flags);
    return join(new byte[] {'*'}, checked(header.putInt(nextFile).array()), checked(data));
  }

  /** The form that a ROM may use in the middle of a file. */
  byte[] abbreviated() {
    return join(new byte[] {'#'}, checked(data));
  }

  byte[] withBadHeader() {
    return damaged(name.length() + 3);
  }

  byte[] withBadData() {
    return damaged(name.length() + 22);
  }

  private byte[] damaged(int offset) {
    byte[] bytes = bytes();
    bytes[offset] ^= 1;
    return bytes;
  }

  private static byte[] checked(byte[] bytes) {
    int crc = 0;
    for (byte value : bytes) {
      crc ^= (value & 0xFF) << 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x11021);
      }
    }
    return bytes.length == 0 ? bytes : join(bytes, new byte[] {(byte) (crc >> 8), (byte) crc});
  }

  static byte[] join(byte[]... parts) {
    ByteBuffer all = ByteBuffer.allocate(Arrays.stream(parts).mapToInt(p -> p.length).sum());
    Arrays.stream(parts).forEach(all::put);
    return all.array();
  }
}
