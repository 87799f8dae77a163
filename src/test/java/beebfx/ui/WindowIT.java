package beebfx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import beebfx.store.DiscFile;
import beebfx.testing.AcornRoms;
import beebfx.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar in a real window. A program shows that it has run by flooding the screen. */
class WindowIT {
  private static final int RED = 0xFF0000;
  private static final int GREEN = 0x00FF00;
  private static final int LIT_LAMP = 0xFF4433;
  private static final int MOST_OF_THE_SCREEN = 300_000;

  @TempDir Path folder;

  private VirtualDesktop desktop;
  private Path home;
  private Path disc;

  @BeforeEach
  void startDesktop() throws Exception {
    desktop = new VirtualDesktop(folder);
    home = folder.resolve("home");
    disc = folder.resolve("my disc 1.ssd");
    DiscFile.create(disc);
  }

  @AfterEach
  void stopDesktop() {
    if (desktop != null) {
      desktop.close();
    }
  }

  private Process start(Object... args) throws IOException {
    Process beebFx = desktop.startBeebFx(home, args);
    awaitPrompt();
    return beebFx;
  }

  private void awaitPrompt() {
    desktop.await("the CAPS LOCK lamp", () -> desktop.count(LIT_LAMP) > 0);
    desktop.xdotool("sleep", "1.5");
  }

  private void awaitScreenOf(int colour) {
    desktop.await("the screen to change colour", () -> desktop.count(colour) > MOST_OF_THE_SCREEN);
  }

  private void quit(Process beebFx) {
    desktop.xdotool("key", "alt+q");
    desktop.await("BeebFX to quit", () -> !beebFx.isAlive());
    assertThat(beebFx.exitValue()).isZero();
  }

  @Test
  void aProgramTypedAndSavedLoadsAgainAfterARestart() throws IOException {
    Process first = start("--no-boot", disc);
    desktop.xdotool("type", "10 mode 5:if \"*:@\"=chr$42+chr$58+chr$64 then vdu 19,0,1;0;\nrun\n");
    awaitScreenOf(RED);
    desktop.xdotool("type", "save \"FLOOD\":vdu 19,0,2;0;\n");
    awaitScreenOf(GREEN);
    quit(first);

    start("--no-boot", disc);
    desktop.xdotool("type", "chain \"FLOOD\"\n");
    awaitScreenOf(RED);
  }

  @Test
  void droppedRomsStartTheMachineAndADroppedDiscBoots() throws IOException {
    AcornRoms.require();
    String makeBootFile = "$&2000=\"MODE 5:VDU 19,0,2;0;\"\\n*SAVE !BOOT 2000+15\\n*OPT 4,3\\n";
    Cli.run(AcornRoms.HOME, "run", "--write", "--type", makeBootFile, disc).succeeded();
    desktop.startBeebFx(home, "--roms", "acorn");

    desktop.drop(AcornRoms.HOME.romLibrary().folder());
    awaitPrompt();
    desktop.drop(disc);

    awaitScreenOf(GREEN);
    assertThat(desktop.windows("^my disc 1.ssd - BeebFX$")).hasSize(1);
  }

  @Test
  void aDroppedListingRunsAndItsTextCanBeCopiedAndPastedBack() throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("flood.bas"), "MODE 4:VDU 19,0,1;0;:PRINT \"VDU 19,0,2;0;\"");
    start();
    desktop.drop(program);
    awaitScreenOf(RED);
    desktop.focus("BeebFX$");

    desktop.xdotool("sleep", "1", "key", "alt+c", "sleep", "1", "key", "alt+v");

    awaitScreenOf(GREEN);
  }

  @Test
  void aBadDropGetsADialogAndLeavesTheProgramRunning() throws IOException {
    start(disc, "--type", "MODE 5:VDU 19,0,1;0;\\n");
    awaitScreenOf(RED);

    desktop.drop(Files.createFile(folder.resolve("empty.ssd")));

    desktop.await("the dialog", () -> desktop.windows("^BeebFX$").size() == 1);
    assertThat(desktop.count(RED)).isGreaterThan(MOST_OF_THE_SCREEN);
  }
}
