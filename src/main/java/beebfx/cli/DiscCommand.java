package beebfx.cli;

import beebfx.files.UserException;
import beebfx.session.DiscFile;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "disc", description = "Work on disc images.")
final class DiscCommand {
  @Command(name = "new", description = "Make a formatted, empty 80-track .ssd or .dsd.")
  void create(@Parameters(paramLabel = "IMAGE") Path image) throws UserException {
    if (Files.exists(image)) {
      throw new UserException(image + " already exists; choose another name or delete it first.");
    }
    DiscFile.create(image);
  }
}
