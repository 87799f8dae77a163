package beebfx.store;

import beebfx.files.HostFiles;
import beebfx.files.UserException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An image in an archive or a read-only file. Once written to, it is its side copy instead. */
final class SideCopyPlace implements DiscPlace {
  private final byte[] original;
  private final ImagePlace copy;

  SideCopyPlace(byte[] original, Path copy) {
    this.original = original;
    this.copy = new ImagePlace(copy);
  }

  int originalSize() {
    return original.length;
  }

  @Override
  public Path path() {
    return copy.path();
  }

  @Override
  public byte[] read() throws UserException {
    return Files.exists(path()) ? copy.read() : original;
  }

  @Override
  public void write(byte[] image) throws UserException {
    HostFiles.createFolder(path().resolveSibling(""));
    copy.write(image);
  }

  @Override
  public Object stamp() {
    return copy.stamp();
  }
}
