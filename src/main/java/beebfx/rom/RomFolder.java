package beebfx.rom;

import beebfx.files.HostFiles;
import beebfx.files.UserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A ROM set kept in a folder. Files are placed by name: {@code os.rom}, {@code basic.rom}, {@code
 * dfs.rom}, or a bank number such as {@code 12.rom} or {@code 12-view.rom}. A place that no name
 * fills takes a ROM recognised by hash, from the folder or below it.
 */
final class RomFolder {
  /** The operating system's place, beside the banks' numbers. */
  private static final int OS = -1;

  private static final Pattern NAME =
      Pattern.compile("(os|basic|dfs)\\.rom|(0?\\d|1[0-5])(-.*)?\\.rom", Pattern.CASE_INSENSITIVE);

  private RomFolder() {}

  static RomSet read(Path folder, RomLibrary library) throws UserException {
    Map<Integer, Rom> roms = new HashMap<>();
    for (Map.Entry<Integer, Path> named : namedFiles(folder).entrySet()) {
      Path file = named.getValue();
      int place = named.getKey();
      roms.put(place, place == OS ? Rom.readOperatingSystem(file) : Rom.readSideways(file));
    }
    Map<KnownRom, Rom> recognised = library.recogniseIn(folder);
    for (KnownRom known : library.catalogue()) {
      Rom rom = recognised.get(known);
      if (rom != null && roms.values().stream().noneMatch(r -> r.sha256().equals(rom.sha256()))) {
        roms.putIfAbsent(place(known.role()), rom);
      }
    }
    Rom os = roms.remove(OS);
    if (os == null) {
      throw new UserException(folder + " holds no operating system ROM; name one os.rom.");
    }
    return new RomSet(HostFiles.name(folder.toAbsolutePath().normalize()), os, roms);
  }

  private static Map<Integer, Path> namedFiles(Path folder) throws UserException {
    Map<Integer, Path> named = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        Matcher name = NAME.matcher(HostFiles.name(file));
        Path rival = name.matches() ? named.put(place(name), file) : null;
        if (rival != null) {
          throw new UserException(rival + " and " + file + " name the same socket; rename one.");
        }
      }
    } catch (IOException e) {
      throw UserException.cannot("read", folder, e);
    }
    return named;
  }

  private static int place(Matcher name) {
    return name.group(1) == null
        ? Integer.parseInt(name.group(2))
        : place(KnownRom.Role.valueOf(name.group(1).toUpperCase(Locale.ROOT)));
  }

  private static int place(KnownRom.Role role) {
    return switch (role) {
      case OS -> OS;
      case BASIC -> RomSet.BASIC_BANK;
      case DFS -> RomSet.DFS_BANK;
    };
  }
}
