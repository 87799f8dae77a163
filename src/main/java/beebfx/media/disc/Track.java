package beebfx.media.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The sectors of one side of one cylinder, in the order in which they pass the head. */
public record Track(List<Sector> sectors) {
  /** Bytes in a revolution at single density. */
  public static final int LENGTH = 3125;

  public static final Track UNFORMATTED = new Track(List.of());

  static final byte GAP_BYTE = (byte) 0xFF;

  public Track {
    sectors = List.copyOf(sectors);
  }

  /** The track after a sector is recorded on it, destroying any other that it runs into. */
  public Track with(Sector added) {
    List<Sector> kept = new ArrayList<>(sectors);
    kept.removeIf(old -> covers(added, old) || covers(old, added));
    kept.add(added);
    kept.sort(Comparator.comparingInt(Sector::position));
    return new Track(kept);
  }

  private static boolean covers(Sector one, Sector other) {
    return Math.floorMod(other.position() - one.position(), LENGTH) < one.end() - one.position();
  }

  /** What a head reads from a position on, with whatever gaps and headers it comes to. */
  public byte[] read(int position, int length) {
    byte[] surface = new byte[LENGTH];
    Arrays.fill(surface, GAP_BYTE);
    for (Sector sector : sectors) {
      byte[] recorded = sector.recorded();
      for (int i = 0; i < recorded.length; i++) {
        surface[Math.floorMod(sector.position() - Sector.SYNC_LENGTH + i, LENGTH)] = recorded[i];
      }
    }
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = surface[(position + i) % LENGTH];
    }
    return bytes;
  }
}
