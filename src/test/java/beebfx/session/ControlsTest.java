package beebfx.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beebfx.files.UserException;
import beebfx.rom.RomChoice;
import beebfx.state.State;
import beebfx.testing.Cli;
import beebfx.testing.TinyRom;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlsTest {
  @TempDir Path folder;

  private Controls controls(String romSet) {
    return new Controls(
        Launch.of(Model.B, new RomChoice(romSet, Map.of())),
        Cli.emptyHome(folder).romLibrary(),
        new DiscSaver(folder, problem -> {}));
  }

  private Controls running() throws Exception {
    Controls controls = controls(new TinyRom().stop().writeTo(folder.resolve("roms")).toString());
    controls.start();
    controls.newDisc(0, folder.resolve("work.ssd"));
    controls.emulation().runUntil(50_000);
    return controls;
  }

  @Test
  void nothingThatIsRefusedDisturbsTheMachine() throws Exception {
    Controls controls = running();
    Emulation before = controls.emulation();
    State state = State.of(before.machine());
    Path missing = folder.resolve("missing.ssd");
    Path empty = Files.createFile(folder.resolve("empty.ssd"));
    Path text = Files.writeString(folder.resolve("text.ssd"), "<html>Not found</html>");

    for (Path bad : List.of(missing, empty, text)) {
      for (LiveSession.Command command :
          List.<LiveSession.Command>of(
              c -> c.openDiscs(List.of(bad)),
              c -> c.insertDisc(0, bad),
              c -> c.loadSnapshot(bad),
              c -> c.fitRom(bad),
              c -> c.changeRoms(roms -> roms.withSet(bad.toString())))) {
        assertThatThrownBy(() -> command.apply(controls))
            .isInstanceOf(UserException.class)
            .hasMessageContaining(bad.toString());
      }
    }

    assertThat(controls.emulation()).isSameAs(before);
    assertThat(State.of(before.machine()).differences(state)).isEmpty();
    assertThat(controls.discs().label(0)).isEqualTo("work.ssd");
  }

  @Test
  void discsStayInThroughAPowerCycle() throws Exception {
    Controls controls = running();
    controls.powerCycle();

    assertThat(controls.emulation().machine().cycle()).isZero();
    assertThat(controls.emulation().machine().drives().disc(0)).isNotNull();
    assertThat(controls.discs().label(0)).isEqualTo("work.ssd");
  }

  @Test
  void aFileMovesRatherThanSitInBothDrives() throws Exception {
    Controls controls = running();
    controls.insertDisc(1, folder.resolve("work.ssd"));

    assertThat(List.of(controls.discs().label(0), controls.discs().label(1)))
        .containsExactly("", "work.ssd");
  }

  @Test
  void waitsWithoutComplaintForRomsThatHaveNotBeenImported() throws Exception {
    Controls controls = controls(RomChoice.ACORN);
    controls.start();

    assertThat(controls.emulation()).isNull();
  }
}
