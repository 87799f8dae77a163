package beebfx.media.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Between a track's sectors and its FM cells: a clock cell, then a data cell, for every bit. */
final class FmTrack {
  private static final int CELLS_PER_BYTE = 16;

  // Address marks are bytes with some clocks missing.
  private static final int ID_MARK = 0xF57E;
  private static final int DATA_MARK = 0xF56F;
  private static final int DELETED_MARK = 0xF56A;
  private static final int SYNC = 0xAAAA;
  private static final int MARK_CLOCKS = 0xC7;

  /** How many bytes after a header its data may start. */
  private static final int FURTHEST_DATA = 50;

  private static final int MOST_SECTORS = 255;

  private final BitSet cells;
  private final int length;

  private FmTrack(BitSet cells, int length) {
    this.cells = cells;
    this.length = length;
  }

  static Track decode(BitSet cells, int length) {
    return length < CELLS_PER_BYTE ? Track.UNFORMATTED : new FmTrack(cells, length).sectors();
  }

  private Track sectors() {
    List<Sector> sectors = new ArrayList<>();
    int header = find(0, length, ID_MARK, ID_MARK);
    while (header >= 0 && sectors.size() < MOST_SECTORS) {
      int next = find(header + Sector.ID_END * CELLS_PER_BYTE, length, ID_MARK, ID_MARK);
      sectors.add(sector(header, next < 0 ? length : next));
      header = next;
    }
    return new Track(sectors);
  }

  /** A header's size may be a lie, so other sizes are tried before the CRC is called bad. */
  private Sector sector(int header, int nextHeader) {
    byte[] idField = bytes(header, Sector.ID_END);
    SectorId id = SectorId.of(Arrays.copyOfRange(idField, 1, 1 + SectorId.LENGTH));
    Set<Sector.Mark> marks = EnumSet.of(Sector.Mark.BAD_DATA_CRC);
    if (Sector.crc(idField) != 0) {
      marks.add(Sector.Mark.BAD_ID_CRC);
    }
    int position = (int) ((long) header * Track.LENGTH / length);
    int gap = header + Sector.ID_END * CELLS_PER_BYTE;
    int mark = find(gap, gap + FURTHEST_DATA * CELLS_PER_BYTE, DATA_MARK, DELETED_MARK);
    if (mark < 0) {
      return new Sector(position, id, new byte[0], marks);
    }
    if (word(mark) == DELETED_MARK) {
      marks.add(Sector.Mark.DELETED);
    }
    int claimed = 128 << Math.min(id.sizeCode(), 4);
    int size = Math.max(0, Math.min(claimed, (nextHeader - mark) / CELLS_PER_BYTE - 1));
    for (int tried : new int[] {claimed, 256, 128, 512, 1024, 2048}) {
      if (Sector.crc(bytes(mark, 1 + tried + Sector.CRC_LENGTH)) == 0) {
        size = tried;
        marks.remove(Sector.Mark.BAD_DATA_CRC);
        break;
      }
    }
    return new Sector(position, id, bytes(mark + CELLS_PER_BYTE, size), marks);
  }

  /** The first cell in a range at which a sync byte ends and either mark starts; otherwise -1. */
  private int find(int from, int to, int mark, int otherMark) {
    int window = (word(from - CELLS_PER_BYTE) << CELLS_PER_BYTE) | word(from);
    for (int at = from; at < to; at++) {
      if (window >>> CELLS_PER_BYTE == SYNC
          && ((char) window == mark || (char) window == otherMark)) {
        return at;
      }
      window = (window << 1) | cell(at + CELLS_PER_BYTE);
    }
    return -1;
  }

  private int cell(int at) {
    return cells.get(Math.floorMod(at, length)) ? 1 : 0;
  }

  private int word(int at) {
    int word = 0;
    for (int i = 0; i < CELLS_PER_BYTE; i++) {
      word = (word << 1) | cell(at + i);
    }
    return word;
  }

  private byte[] bytes(int at, int count) {
    byte[] bytes = new byte[count];
    for (int bit = 0; bit < count * 8; bit++) {
      bytes[bit / 8] |= (byte) (cell(at + 2 * bit + 1) << (7 - bit % 8));
    }
    return bytes;
  }

  /** The cells of one revolution. */
  static BitSet encode(Track track) {
    byte[] data = track.read(0, Track.LENGTH);
    byte[] clocks = new byte[Track.LENGTH];
    Arrays.fill(clocks, (byte) 0xFF);
    for (Sector sector : track.sectors()) {
      clocks[sector.position()] = (byte) MARK_CLOCKS;
      clocks[(sector.position() + Sector.DATA_START - 1) % Track.LENGTH] = (byte) MARK_CLOCKS;
    }
    BitSet cells = new BitSet();
    for (int bit = 0; bit < Track.LENGTH * 8; bit++) {
      int mask = 0x80 >> (bit % 8);
      cells.set(2 * bit, (clocks[bit / 8] & mask) != 0);
      cells.set(2 * bit + 1, (data[bit / 8] & mask) != 0);
    }
    return cells;
  }
}
