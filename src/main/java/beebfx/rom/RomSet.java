package beebfx.rom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The ROMs fitted to a machine.
 *
 * @param name what to call the set in the status bar
 * @param sideways the ROMs in banks 0 to 15; the other banks hold RAM
 */
public record RomSet(String name, Rom os, Map<Integer, Rom> sideways) {
  public static final int BANKS = 16;
  public static final int BASIC_BANK = 15;
  public static final int DFS_BANK = 14;

  public RomSet {
    sideways = Map.copyOf(sideways);
  }

  public RomSet with(int bank, Rom rom) {
    Map<Integer, Rom> fitted = new HashMap<>(sideways);
    fitted.put(bank, rom);
    return new RomSet(name, os, fitted);
  }

  public List<Rom> all() {
    return Stream.concat(Stream.of(os), sideways.values().stream()).toList();
  }

  /** The ROM in this set that has the given hash. */
  public Optional<Rom> find(String sha256) {
    return all().stream().filter(rom -> rom.sha256().equals(sha256)).findFirst();
  }
}
