package beebfx.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import beebfx.files.UserException;
import beebfx.media.disc.SectorImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscSaverTest {
  @TempDir Path folder;

  private final List<String> problems = new CopyOnWriteArrayList<>();
  private final byte[] changed = SectorImage.SSD.blank();

  private Path image() throws UserException {
    Path image = folder.resolve("work.ssd");
    DiscFile.create(image);
    return image;
  }

  private void save(DiscFile file) {
    changed[5000] = 1;
    DiscSaver saver = new DiscSaver(folder.resolve("rescued"), problems::add);
    saver.save(file, SectorImage.SSD.decode(changed));
    saver.await();
  }

  @Test
  void replacesTheFileAndLeavesNothingBehind() throws Exception {
    Path image = image();
    save(DiscFile.open(image));

    assertThat(image).hasBinaryContent(changed);
    assertThat(folder.toFile().list()).containsExactly("work.ssd");
    assertThat(problems).isEmpty();
  }

  @Test
  void keepsALinkALinkAndKeepsPermissions() throws Exception {
    assumeTrue(
        folder.getFileSystem().supportedFileAttributeViews().contains("posix"),
        "needs POSIX files");
    Path image =
        Files.setPosixFilePermissions(image(), PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.ssd"), image);
    save(DiscFile.open(link));

    assertThat(link).isSymbolicLink().hasBinaryContent(changed);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(image)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void anotherProgramsChangeIsKeptAndOursIsRescued() throws Exception {
    Path image = image();
    DiscFile file = DiscFile.open(image);
    Files.write(image, new byte[] {1, 2, 3});
    save(file);

    assertThat(image).hasBinaryContent(new byte[] {1, 2, 3});
    assertThat(folder.resolve("rescued/work.ssd")).hasBinaryContent(changed);
    assertThat(problems).singleElement().asString().contains("another program", "rescued");
  }
}
