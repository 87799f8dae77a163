package beebfx.cli;

import beebfx.files.UserException;
import beebfx.host.DataFolder;
import beebfx.session.Emulation;
import beebfx.session.MountedDiscs;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ScopeType;

@Command(
    name = "beebfx",
    sortOptions = false,
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description = "A BBC Micro. With no command, it opens the window.")
final class WindowCommand implements Callable<Integer> {
  private final DataFolder home;

  @Mixin private MachineOptions options = new MachineOptions();

  WindowCommand(DataFolder home) {
    this.home = home;
  }

  @Override
  public Integer call() throws UserException {
    Emulation.start(options.launch(), home.romLibrary(), new MountedDiscs(null));
    throw new UserException("There is no window yet; use `beebfx run`.");
  }
}
