package beebfx.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks zip, gzip and gzipped tar files in memory. No name in one is ever used as a path. */
public final class Archive {
  public static final int ENTRY_LIMIT = 10_000;
  public static final int SIZE_LIMIT = 64 * HostFiles.MEBIBYTE;

  private static final String ZIP = "PK\3\4";
  private static final String GZIP = "\u001F\u008B\b";
  private static final int TAR_BLOCK = 512;

  /** A file in an archive. */
  public static final class Entry {
    private final String name;
    private final byte[] bytes;

    Entry(String name, byte[] bytes) {
      this.name = name;
      this.bytes = bytes;
    }

    /** Its whole name in the archive, folders included. */
    public String name() {
      return name;
    }

    /** Its name without any folders. */
    public String fileName() {
      return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    public byte[] bytes() {
      return bytes;
    }
  }

  private final String name;
  private final List<Entry> entries = new ArrayList<>();
  private int room = SIZE_LIMIT;

  private Archive(String name) {
    this.name = name;
  }

  public static boolean recognises(byte[] bytes) {
    return Signatures.startsWith(bytes, ZIP) || Signatures.startsWith(bytes, GZIP);
  }

  /** The files in an archive, without the clutter that macOS adds. */
  public static List<Entry> unpack(byte[] bytes, String name) throws UserException {
    Archive archive = new Archive(name);
    try {
      if (Signatures.startsWith(bytes, ZIP)) {
        archive.unzip(bytes);
      } else {
        archive.gunzip(bytes);
      }
    } catch (IOException | RuntimeException e) {
      throw new UserException(
          name + " is an archive that is damaged or cut short; get a fresh copy.", e);
    }
    archive.entries.removeIf(
        entry -> entry.name().contains("__MACOSX/") || entry.fileName().startsWith("._"));
    return archive.entries;
  }

  private void unzip(byte[] bytes) throws IOException, UserException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).setCharset(ISO_8859_1).get()) {
      List<ZipArchiveEntry> listed = Collections.list(zip.getEntries());
      if (listed.size() > ENTRY_LIMIT
          || listed.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > SIZE_LIMIT) {
        throw pastTheLimit(name);
      }
      for (ZipArchiveEntry entry : listed) {
        if (!zip.canReadEntryData(entry)) {
          throw new UserException(
              name + " is encrypted or packed in an unusual way; unpack it first.");
        }
        try (InputStream in = zip.getInputStream(entry)) {
          CRC32 crc = new CRC32();
          add(entry.getName(), new CheckedInputStream(in, crc));
          if (crc.getValue() != entry.getCrc()) {
            throw new IOException("bad CRC");
          }
        }
      }
    }
  }

  private void gunzip(byte[] bytes) throws IOException, UserException {
    try (InputStream in =
        new BufferedInputStream(new GZIPInputStream(new ByteArrayInputStream(bytes)))) {
      in.mark(TAR_BLOCK);
      byte[] start = in.readNBytes(TAR_BLOCK);
      in.reset();
      if (!TarArchiveInputStream.matches(start, start.length)) {
        add(name.replaceFirst("(?i)\\.gz$", ""), in);
        return;
      }
      TarArchiveInputStream tar = new TarArchiveInputStream(in);
      int count = 0;
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (++count > ENTRY_LIMIT) {
          throw pastTheLimit(name);
        }
        add(entry.getName(), tar);
      }
    }
  }

  /** Sizes in headers may lie, so what is actually read is counted. */
  private void add(String entryName, InputStream in) throws IOException, UserException {
    byte[] bytes = in.readNBytes(room);
    room -= bytes.length;
    if (in.read() >= 0) {
      throw pastTheLimit(name);
    }
    if (bytes.length > 0) {
      entries.add(new Entry(entryName, bytes));
    }
  }

  public static UserException pastTheLimit(String name) {
    return new UserException(
        name + " is past the limit of 10,000 entries or 64 MiB unpacked; take out what you need.");
  }
}
