package beebfx.media.disc;

/** A sector's header. It need not tell the truth about where the sector is or how long. */
public record SectorId(int track, int head, int sector, int sizeCode) {
  public static final int LENGTH = 4;

  public static SectorId of(byte[] bytes) {
    return new SectorId(bytes[0] & 0xFF, bytes[1] & 0xFF, bytes[2] & 0xFF, bytes[3] & 0xFF);
  }

  public byte[] bytes() {
    return new byte[] {(byte) track, (byte) head, (byte) sector, (byte) sizeCode};
  }
}
