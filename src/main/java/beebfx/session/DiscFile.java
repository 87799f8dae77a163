package beebfx.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import beebfx.files.HostFiles;
import beebfx.files.UserException;
import beebfx.machine.DiscDrives;
import beebfx.media.disc.Disc;
import beebfx.media.disc.SectorImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A disc image on the host. It holds no file open, and is rewritten whole or not at all. */
public final class DiscFile {
  /** Files that get a disc's name by mistake, by how they start. */
  private static final Map<String, String> IMPOSTORS =
      Map.of(
          "PK\3\4", "a zip archive",
          "\u001F\u008B\b", "a gzip archive",
          "\u0089PNG", "a picture",
          "%PDF-", "a PDF",
          "UEF File!", "a tape",
          "HXCPICFE", "an HFE image",
          "BeebFX state\n", "a snapshot");

  private final Path path;
  private final SectorImage format;
  private final Disc asOpened;
  private final boolean readOnly;

  /** What the file is believed to hold. */
  private byte[] onHost;

  private DiscFile(Path path, SectorImage format, byte[] bytes) {
    this.path = path;
    this.format = format;
    onHost = bytes;
    asOpened = format.decode(bytes);
    readOnly = !Files.isWritable(path);
  }

  public static boolean hasDiscName(Path path) {
    return SectorImage.forExtension(HostFiles.extension(path)).isPresent();
  }

  public static DiscFile open(Path path) throws UserException {
    byte[] bytes = HostFiles.read(path, SectorImage.SIZE_LIMIT, "a disc image");
    SectorImage format = formatOf(path);
    Optional<String> impostor = impostor(bytes);
    if (impostor.isPresent()) {
      throw new UserException(
          path + " is " + impostor.get() + ", not a disc image; check where it came from.");
    }
    return new DiscFile(path, format, bytes);
  }

  /** Opens the images for drives 0 and 1. */
  static List<DiscFile> openAll(List<Path> paths) throws UserException {
    List<DiscFile> files = new ArrayList<>();
    for (Path path : paths) {
      files.add(open(path));
    }
    if (files.size() > DiscDrives.COUNT) {
      throw new UserException("There are only two drives; give at most two discs.");
    }
    if (files.size() == 2 && HostFiles.sameFile(paths.get(0), paths.get(1))) {
      throw new UserException(paths.get(0) + " cannot be in both drives; make a copy of it.");
    }
    return files;
  }

  /** Writes the image of a formatted, empty disc. */
  public static void create(Path path) throws UserException {
    HostFiles.write(path, formatOf(path).blank());
  }

  private static SectorImage formatOf(Path path) throws UserException {
    return SectorImage.forExtension(HostFiles.extension(path))
        .orElseThrow(
            () ->
                new UserException(path + " is not a disc image: its name must end .ssd or .dsd."));
  }

  /** A catalogue's second sector always has bytes that text does not. */
  private static Optional<String> impostor(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 512), ISO_8859_1);
    if (start.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c))
        && start.chars().distinct().count() > 1) {
      return Optional.of("text");
    }
    return IMPOSTORS.entrySet().stream()
        .filter(entry -> start.startsWith(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  public Path path() {
    return path;
  }

  Disc asOpened() {
    return asOpened;
  }

  boolean readOnly() {
    return readOnly;
  }

  byte[] encode(Disc disc) {
    return format.encode(disc, onHost);
  }

  Optional<String> firstMisfit(Disc disc) {
    return format.firstMisfit(disc);
  }

  /** Rewrites the file, unless that would change nothing or destroy another program's change. */
  void save(Disc disc) throws UserException {
    byte[] bytes = encode(disc);
    if (Arrays.equals(bytes, onHost)) {
      return;
    }
    if (Files.exists(path)
        && !Arrays.equals(HostFiles.read(path, SectorImage.SIZE_LIMIT, "a disc image"), onHost)) {
      throw new UserException(path + " was changed by another program, so it is left alone.");
    }
    HostFiles.write(path, bytes);
    onHost = bytes;
  }
}
