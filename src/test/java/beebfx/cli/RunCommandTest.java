package beebfx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import beebfx.testing.Cli;
import beebfx.testing.TinyRom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line, on ROMs of a few instructions. */
class RunCommandTest {
  @TempDir Path folder;

  private Cli run(TinyRom rom, Object... args) throws IOException {
    Stream<Object> start = Stream.of("run", "--roms", rom.writeTo(folder.resolve("roms")));
    return Cli.run(Cli.emptyHome(folder), Stream.concat(start, Stream.of(args)).toArray());
  }

  private static TinyRom twoWords() {
    return TinyRom.printing("one\r\n").longDelay(200).print("two").stop();
  }

  @Test
  void printsForTheSecondsGiven() throws IOException {
    assertThat(run(twoWords(), "--seconds", "0.1").succeeded()).isEqualTo("one\n");
    assertThat(run(twoWords(), "--seconds", "0.2").succeeded()).isEqualTo("one\ntwo");
  }

  @Test
  void untilStopsAtAMatchOrExitsWithOne() throws IOException {
    assertThat(run(twoWords(), "--until", "o.e\\n").succeeded()).isEqualTo("one\n");

    Cli unmet =
        run(twoWords(), "--until", "two", "--seconds", "0.1", "--dump-memory", folder.resolve("m"));
    assertThat(unmet.status()).isEqualTo(1);
    assertThat(unmet.err()).hasLineCount(1);
    assertThat(folder.resolve("m")).hasSize(65_536);
  }

  @Test
  void aJamEndsARunThatHasNoTimeLimit() throws IOException {
    Cli jammed = run(new TinyRom().emit(0x02));

    assertThat(jammed.status()).isEqualTo(1);
    assertThat(jammed.err()).contains("JAM");
  }

  @Test
  void pressHoldsAKeyOverJustThatTime() throws IOException {
    TinyRom rom =
        new TinyRom().store(0xFE42, 0x0F).store(0xFE40, 3).store(0xFE43, 0x7F).store(0xFE4F, 0x47);
    for (int sample = 0; sample < 3; sample++) {
      rom.longDelay(156).copy(0xFE4F, 0x70 + sample);
    }
    run(
            rom.stop(),
            "--press",
            "@@0.15+0.1",
            "--seconds",
            "0.4",
            "--dump-memory",
            folder.resolve("m"))
        .succeeded();

    assertThat(Arrays.copyOfRange(Files.readAllBytes(folder.resolve("m")), 0x70, 0x73))
        .containsExactly(0x47, 0xC7, 0x47);
  }

  @Test
  void aScreenshotIsAPngOfTheLastField() throws IOException {
    TinyRom rom =
        new TinyRom()
            .store(0xFE20, 0x9C)
            .store(0xFE21, 0xF6)
            .crtc(127, 80, 98, 0x28, 38, 0, 32, 35, 0, 7, 0x20, 0, 6);
    run(rom.stop(), "--seconds", "0.5", "--screenshot", folder.resolve("s.png")).succeeded();

    var picture = ImageIO.read(folder.resolve("s.png").toFile());
    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(768, 576);
    assertThat(List.of(picture.getRGB(384, 288), picture.getRGB(10, 288)))
        .containsExactly(0xFFFF0000, 0xFF000000);
  }

  @Test
  void aSnapshotCarriesOnWhereItStopped() throws IOException {
    Path state = folder.resolve("half.bfxs");
    run(twoWords(), "--seconds", "0.1", "--save-state", state).succeeded();

    assertThat(run(twoWords(), "--seconds", "0.1", "--load-state", state).succeeded())
        .isEqualTo("two");
  }

  @Test
  void aDamagedOrNewerSnapshotIsRefused() throws IOException {
    Path state = folder.resolve("s.bfxs");
    run(twoWords(), "--seconds", "0", "--save-state", state).succeeded();
    byte[] bytes = Files.readAllBytes(state);

    bytes[bytes.length / 2] ^= 1;
    run(twoWords(), Files.write(state, bytes)).refused("damaged");
    bytes["BeebFX state\n".length()] = 9;
    run(twoWords(), Files.write(state, bytes)).refused("newer");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --nonsense           | --nonsense
          --seconds soon       | --seconds
          --seconds -1         | --seconds
          --seconds NaN        | --seconds
          --until (            | --until
          --press A            | KEY@SECONDS
          --press WIBBLE@1     | WIBBLE
          --model electron     | electron
          --rom 16=x.rom       | 0 to 15
          --rom 3=absent.rom   | absent.rom
          --draw some          | --draw
          --type é             | U+00E9
          --boot --no-boot     | --no-boot
          absent.ssd           | absent.ssd
          --load-state pom.xml | not a BeebFX snapshot
          --wav no/such/f.wav  | f.wav
          """)
  void aBadArgumentGetsOneLineThatNamesIt(String args, String named) throws IOException {
    Cli refusal = run(twoWords(), (Object[]) args.split(" +"));

    refusal.refused(named);
    assertThat(refusal.out()).isEmpty();
  }

  @Test
  void aBadDiscGetsOneLineThatNamesIt() throws IOException {
    run(twoWords(), Files.createFile(folder.resolve("a.ssd"))).refused("a.ssd", "empty");
    run(twoWords(), Files.createDirectory(folder.resolve("b.ssd")).resolve("no\nsuch.ssd"))
        .refused("no such");
    run(twoWords(), Files.write(folder.resolve("c.ssd"), new byte[(16 << 20) + 1]))
        .refused("16 MiB");
    run(twoWords(), Files.writeString(folder.resolve("d.SSD"), "<html>404</html>")).refused("text");
  }

  @Test
  void neverWritesAnOutputOverAnInput() throws IOException {
    Path disc = folder.resolve("work.ssd");
    Cli.run(Cli.emptyHome(folder), "disc", "new", disc).succeeded();

    run(twoWords(), "--dump-memory", disc, disc).refused("overwritten");
    Cli.run(Cli.emptyHome(folder), "disc", "new", disc).refused("exists");
    assertThat(disc).hasSize(204_800);
  }

  @Test
  void anOptionBeforeTheCommandIsRefusedRatherThanIgnored() {
    Cli.run(Cli.emptyHome(folder), "--roms", "acorn", "run").refused("after `run`");
  }

  @Test
  void missingRomsComeWithTheCure() {
    Cli.run(Cli.emptyHome(folder), "run", "--roms", "acorn").refused("OS 1.20", "roms import");
  }
}
