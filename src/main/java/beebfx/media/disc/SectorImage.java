package beebfx.media.disc;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The .ssd and .dsd formats: nothing but the data of ten 256-byte sectors a track, with a .dsd's
 * two sides alternating track by track. A file may stop anywhere; the rest reads as zeros.
 */
public enum SectorImage implements DiscFormat {
  SSD(1),
  DSD(2);

  private static final int SECTORS = 10;
  private static final int SECTOR_SIZE = 256;
  private static final int SIZE_CODE = 1;
  private static final int TRACK_SIZE = SECTORS * SECTOR_SIZE;
  private static final int STANDARD_CYLINDERS = 80;

  // Gaps 1 and 3 as the 8271's data sheet gives them for this layout.
  private static final int FIRST_POSITION = 16 + Sector.SYNC_LENGTH;
  private static final int PITCH =
      Sector.DATA_START + SECTOR_SIZE + Sector.CRC_LENGTH + 21 + Sector.SYNC_LENGTH;

  private final int sides;

  SectorImage(int sides) {
    this.sides = sides;
  }

  @Override
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The image of a freshly formatted 80-track DFS disc. */
  public byte[] blank() {
    byte[] image = new byte[STANDARD_CYLINDERS * sides * TRACK_SIZE];
    for (int side = 0; side < sides; side++) {
      int sectorCountAt = offset(side, 0) + SECTOR_SIZE + 6;
      ByteBuffer.wrap(image).putShort(sectorCountAt, (short) (STANDARD_CYLINDERS * SECTORS));
    }
    return image;
  }

  /** How many bytes of an image a drive can reach. */
  public int capacity() {
    return Disc.CYLINDERS * sides * TRACK_SIZE;
  }

  @Override
  public Disc decode(byte[] image, String name) {
    return decode(image);
  }

  /** Any bytes at all make a disc. */
  public Disc decode(byte[] image) {
    byte[] padded = Arrays.copyOf(image, capacity());
    Disc disc = Disc.UNFORMATTED;
    for (int cylinder = 0; cylinder < Disc.CYLINDERS; cylinder++) {
      for (int side = 0; side < sides; side++) {
        if (cylinder < STANDARD_CYLINDERS || offset(side, cylinder) < image.length) {
          disc = disc.with(side, cylinder, decodeTrack(padded, side, cylinder));
        }
      }
    }
    return disc;
  }

  private Track decodeTrack(byte[] image, int side, int cylinder) {
    List<Sector> sectors = new ArrayList<>();
    for (int number = 0; number < SECTORS; number++) {
      int from = offset(side, cylinder) + number * SECTOR_SIZE;
      sectors.add(
          new Sector(
              FIRST_POSITION + number * PITCH,
              new SectorId(cylinder, 0, number, SIZE_CODE),
              Arrays.copyOfRange(image, from, from + SECTOR_SIZE),
              Set.of()));
    }
    return new Track(sectors);
  }

  /**
   * Lays a disc over the image that it came from. The image grows, by whole tracks, only as far as
   * it must, and keeps any bytes beyond the drive's reach.
   */
  @Override
  public byte[] encode(Disc disc, byte[] original) {
    byte[] image = Arrays.copyOf(original, Math.max(original.length, capacity()));
    for (int cylinder = 0; cylinder < Disc.CYLINDERS; cylinder++) {
      for (int side = 0; side < sides; side++) {
        for (Sector sector : disc.track(side, cylinder).sectors()) {
          if (hasPlace(sector)) {
            int to = offset(side, cylinder) + sector.id().sector() * SECTOR_SIZE;
            ByteBuffer.wrap(image).put(to, sector.data());
          }
        }
      }
    }
    int used = image.length;
    while (used > original.length && image[used - 1] == 0) {
      used--;
    }
    int wholeTracks = (used + TRACK_SIZE - 1) / TRACK_SIZE * TRACK_SIZE;
    return Arrays.copyOf(image, used == original.length ? used : wholeTracks);
  }

  @Override
  public Optional<String> firstMisfit(Disc disc) {
    for (int cylinder = 0; cylinder < Disc.CYLINDERS; cylinder++) {
      for (int side = 0; side < Disc.SIDES; side++) {
        List<Sector> sectors = disc.track(side, cylinder).sectors();
        if (!sectors.isEmpty() && (side >= sides || !isStandard(sectors, cylinder))) {
          return Optional.of("side " + side + ", track " + cylinder);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isStandard(List<Sector> sectors, int cylinder) {
    int numbersSeen = 0;
    for (Sector sector : sectors) {
      if (!hasPlace(sector) || !sector.isOrdinary() || sector.id().track() != cylinder) {
        return false;
      }
      numbersSeen |= 1 << sector.id().sector();
    }
    return Integer.bitCount(numbersSeen) == SECTORS;
  }

  static boolean hasPlace(Sector sector) {
    return sector.id().sector() < SECTORS && sector.length() == SECTOR_SIZE;
  }

  private int offset(int side, int cylinder) {
    return (cylinder * sides + side) * TRACK_SIZE;
  }
}
