package beebfx.cli;

import beebfx.files.UserException;
import beebfx.host.DataFolder;
import beebfx.rom.KnownRom;
import beebfx.rom.RomDownload;
import beebfx.rom.RomLibrary;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "roms", description = "List, import or download Acorn's ROMs.")
final class RomsCommand {
  private final DataFolder home;

  @Spec private CommandSpec spec;

  RomsCommand(DataFolder home) {
    this.home = home;
  }

  @Command(name = "list", description = "Show which ROMs have been imported.")
  void list() {
    RomLibrary library = home.romLibrary();
    out().println("The open set is built in. Acorn's ROMs, in " + library.folder() + ":");
    for (KnownRom known : library.catalogue()) {
      String absence = library.missing().contains(known) ? "missing" : "not imported (optional)";
      out()
          .printf(
              "  %-9s %s%n", known.title(), library.load(known).isPresent() ? "imported" : absence);
    }
    out()
        .println(
            "--roms auto uses " + (library.missing().isEmpty() ? "Acorn's set." : "the open set."));
  }

  @Command(
      name = "import",
      description = "Copy in the ROMs found in files, folders, .zip or .tgz, whatever their names.")
  void importFrom(@Parameters(paramLabel = "PATH", arity = "1..*") List<Path> paths)
      throws UserException {
    RomLibrary library = home.romLibrary();
    out().println(library.describeImport(library.importFrom(paths)));
  }

  @Command(name = "fetch", description = "Download Acorn's ROMs and check their hashes.")
  void fetch() throws UserException {
    RomDownload download = home.romDownload();
    out().println(RomDownload.NOTICE);
    out().println("Source: " + download.source());
    download.run(
        (rom, done, total) -> {
          out().printf("[%d/%d] %s%n", done + 1, total, rom.title());
          out().flush();
        });
    out().println("Acorn's ROMs are ready in " + home.romLibrary().folder() + ".");
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
