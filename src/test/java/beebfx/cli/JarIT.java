package beebfx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import beebfx.testing.Cli;
import beebfx.testing.TinyRom;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, with no display. */
class JarIT {
  @TempDir Path folder;

  private Cli java(String... args) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(folder.resolve("err").toFile());
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
    builder.environment().put("BEEBFX_HOME", folder.toString());
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, Files.readString(folder.resolve("err")));
  }

  @Test
  void withNoDisplayOneLinePointsToRun() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux can lack a display");

    java("-jar", "target/beebfx.jar").refused("beebfx run");
  }

  @Test
  void runPrintsUtf8InAnyLocaleAndLoadsNeitherJavaFxNorSound() throws Exception {
    String roms = TinyRom.printing("`5").stop().writeTo(folder.resolve("set")).toString();

    String out =
        java(
                "-verbose:class",
                "-jar",
                "target/beebfx.jar",
                "run",
                "--roms",
                roms,
                "--seconds",
                "0.1")
            .succeeded();

    assertThat(out).contains("£5").doesNotContain("javafx.", "javax.sound.");
  }
}
