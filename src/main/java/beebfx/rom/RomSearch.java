package beebfx.rom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import beebfx.files.HostFiles;
import beebfx.files.UserException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/**
 * Finds everything small enough to be a ROM in a file, a folder, a zip or a gzipped tar. Names
 * inside archives are never used, so none can lead anywhere.
 */
final class RomSearch {
  static final int ENTRY_LIMIT = 10_000;
  static final int UNPACKED_LIMIT = 64 * HostFiles.MEBIBYTE;

  private static final int ZIP_MAGIC = 0x504B;
  private static final int GZIP_MAGIC = 0x1F8B;
  private static final int TAR_BLOCK = 512;

  private RomSearch() {}

  static void visit(Path path, Consumer<Rom> found) throws UserException {
    try {
      if (Files.isDirectory(path)) {
        visitFolder(path, found);
        return;
      }
      switch (magic(path)) {
        case ZIP_MAGIC -> visitZip(path, found);
        case GZIP_MAGIC -> visitGzip(path, found);
        default -> visitFile(path, found);
      }
    } catch (ZipException | IllegalArgumentException e) {
      throw new UserException(path + " is a damaged archive; get a fresh copy.", e);
    } catch (IOException e) {
      throw UserException.cannot("read", path, e);
    }
  }

  private static int magic(Path path) throws IOException, UserException {
    try (InputStream in = Files.newInputStream(path)) {
      int first = in.read();
      if (first < 0) {
        throw new UserException(path + " is empty, so it holds no ROM.");
      }
      return (first << 8) | in.read();
    }
  }

  private static void visitFolder(Path folder, Consumer<Rom> found) throws IOException {
    Files.walkFileTree(
        folder.toRealPath(),
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (Files.isRegularFile(file) && Files.isReadable(file)) {
              RomSearch.visitFile(file, found);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private static void visitFile(Path file, Consumer<Rom> found) throws IOException {
    if (Files.size(file) <= Rom.BANK_SIZE) {
      try (InputStream in = Files.newInputStream(file)) {
        offer(in, found);
      }
    }
  }

  private static void visitZip(Path path, Consumer<Rom> found) throws IOException, UserException {
    try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1)) {
      checkLimits(path, zip.size(), zip.stream().mapToLong(ZipEntry::getSize).sum());
      for (ZipEntry entry : zip.stream().toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          offer(in, found);
        }
      }
    }
  }

  private static void visitGzip(Path path, Consumer<Rom> found) throws IOException, UserException {
    byte[] unpacked;
    try (InputStream file = Files.newInputStream(path);
        InputStream in = new GZIPInputStream(file)) {
      unpacked = in.readNBytes(UNPACKED_LIMIT + 1);
    }
    checkLimits(path, 0, unpacked.length);
    if (!TarArchiveInputStream.matches(unpacked, Math.min(unpacked.length, TAR_BLOCK))) {
      offer(new ByteArrayInputStream(unpacked), found);
      return;
    }
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(new ByteArrayInputStream(unpacked))) {
      for (int entries = 1; tar.getNextEntry() != null; entries++) {
        checkLimits(path, entries, unpacked.length);
        offer(tar, found);
      }
    }
  }

  private static void checkLimits(Path path, int entries, long size) throws UserException {
    if (entries > ENTRY_LIMIT || size > UNPACKED_LIMIT) {
      throw new UserException(
          path + " is past the limit of 10,000 entries or 64 MiB unpacked; unpack its ROMs first.");
    }
  }

  private static void offer(InputStream in, Consumer<Rom> found) throws IOException {
    byte[] bytes = in.readNBytes(Rom.BANK_SIZE + 1);
    if (bytes.length > 0 && bytes.length <= Rom.BANK_SIZE) {
      found.accept(new Rom(bytes));
    }
  }
}
