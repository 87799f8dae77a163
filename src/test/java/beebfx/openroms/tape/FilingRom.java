package beebfx.openroms.tape;

import static java.nio.charset.StandardCharsets.US_ASCII;

import beebfx.rom.Rom;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;

/** Makes sideways ROMs that hold files for *ROM. */
final class FilingRom {
  static final int FILES_AT = 0x8100;

  private static final int SERVICE_AT = 0x40;

  /** Answers call 13 by pointing at the files, and call 14 with the next byte. */
  private static final String SERVICE =
      "c90dd01b" // CMP #13, BNE byte
          + "98490fc5f49011" // TYA, EOR #15, CMP bank, BCC passed
          + "a90085f6a98185f7" // point at the files
          + "a5f4490f85f5a90060" // take the turn, and claim the call
          + "a90d60" // passed
          + "c90ed018" // byte: CMP #14, BNE out
          + "a5f5490fc5f4d00e" // someone else's turn?
          + "a000b1f6a8e6f6d002e6f7a90060" // fetch, step on and claim
          + "a90e60"; // out

  private FilingRom() {}

  /** The files in turn, with their middle blocks abbreviated. */
  static byte[] layOut(List<List<Block>> files) {
    byte[] all = {};
    for (List<Block> file : files) {
      all = Block.join(all, layOut(file, FILES_AT + all.length + layOut(file, 0).length));
    }
    return all;
  }

  private static byte[] layOut(List<Block> file, int nextFile) {
    byte[] all = {};
    for (Block block : file) {
      boolean middle = block != file.get(0) && block != file.get(file.size() - 1);
      all = Block.join(all, middle ? block.abbreviated() : block.bytes(nextFile));
    }
    return all;
  }

  static Rom holding(byte[] files) {
    ByteBuffer image = ByteBuffer.allocate(Rom.BANK_SIZE);
    image.put(HexFormat.of().parseHex("0000004c4080820a01"));
    image.put("F\0(C) a test\0".getBytes(US_ASCII));
    image.position(SERVICE_AT).put(HexFormat.of().parseHex(SERVICE));
    image.position(FILES_AT & 0x3FFF).put(files).put((byte) '+');
    return new Rom(image.array());
  }
}
