package beebfx.openroms.os;

import beebfx.rom.Rom;
import beebfx.testing.AcornRoms;
import beebfx.testing.OpenRoms;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The two operating systems, and small sideways ROMs to run under them. */
final class TestRoms {
  /** The language's whole life is a jump to itself here. */
  static final int IDLE = 0x810E;

  /** Where the language has BRKV point, and goes on to reset the stack and idle. */
  static final int ERROR_HANDLER = 0x810A;

  /** An RTS, in every ROM made here. */
  static final int RETURN = 0x8003;

  static final int SERVICE_ONLY = 0x82;
  static final int BASIC_LIKE = 0x60;
  static final int LANGUAGE_WITH_SERVICE = 0xC2;

  private static final int FONT_SIZE = 0x300;

  /** Sets BRKV, then LDX #255, TXS, CLI, and JMP IDLE. */
  private static final String LANGUAGE_CODE = "a90a8d0202a9818d0302" + "a2ff9a58" + "4c0e81";

  private TestRoms() {}

  static Rom ours() {
    return OpenRoms.image("os.rom");
  }

  /** With our font in place of its own, so that screens can be compared. */
  static Rom acorns() {
    byte[] image = AcornRoms.require().os().bytes().clone();
    System.arraycopy(ours().bytes(), 0, image, 0, FONT_SIZE);
    return new Rom(image);
  }

  static Rom sideways(String title, int type) {
    ByteBuffer image = ByteBuffer.allocate(Rom.BANK_SIZE);
    image.put(HexFormat.of().parseHex("4c0081" + "600000"));
    image.put((byte) type).put((byte) (9 + title.length())).put((byte) 1);
    image.put((title + "\0(C) a test\0").getBytes(StandardCharsets.US_ASCII));
    image.position(0x100).put(HexFormat.of().parseHex(LANGUAGE_CODE));
    return new Rom(image.array());
  }
}
