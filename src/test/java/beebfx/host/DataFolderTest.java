package beebfx.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DataFolderTest {
  private static Path root(String os, String... variable) {
    return DataFolder.locate(
            variable.length == 0 ? Map.of() : Map.of(variable[0], variable[1]), os, "home")
        .root();
  }

  @Test
  void isWhereEachPlatformKeepsSuchThingsUnlessToldOtherwise() {
    assertThat(root("Linux")).isEqualTo(Path.of("home/.local/share/beebfx"));
    assertThat(root("Linux", "XDG_DATA_HOME", "data")).isEqualTo(Path.of("data/beebfx"));
    assertThat(root("Mac OS X")).isEqualTo(Path.of("home/Library/Application Support/BeebFX"));
    assertThat(root("Windows 11", "APPDATA", "roaming")).isEqualTo(Path.of("roaming/BeebFX"));
    assertThat(root("Windows 11", "BEEBFX_HOME", "here")).isEqualTo(Path.of("here"));
  }
}
