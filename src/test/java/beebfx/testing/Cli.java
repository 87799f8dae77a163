package beebfx.testing;

import static org.assertj.core.api.Assertions.assertThat;

import beebfx.cli.Main;
import beebfx.host.DataFolder;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** What a command line did, run inside the test's own process. */
public record Cli(int status, String out, String err) {
  public static Cli run(DataFolder home, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.execute(home, new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(status, out.toString(), err.toString());
  }

  /** A data folder with nothing in it, which can download from nowhere. */
  public static DataFolder emptyHome(Path parent) {
    return new DataFolder(parent.resolve("home"), "unused");
  }

  /** The output, having checked that the command succeeded without a word. */
  public String succeeded() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  /** Checks for exit status 2 and one line of explanation. */
  public void refused(String... mentioning) {
    assertThat(err)
        .startsWith("beebfx: ")
        .hasLineCount(1)
        .contains(mentioning)
        .doesNotContain("Exception");
    assertThat(status).isEqualTo(2);
  }
}
