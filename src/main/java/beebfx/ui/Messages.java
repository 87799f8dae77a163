package beebfx.ui;

import beebfx.store.DiscFile;
import beebfx.store.Reporter;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Tells the user things, from any thread: in the window while it is open, else as a line. */
final class Messages implements Reporter {
  private final Consumer<String> console;
  private volatile @Nullable Reporter window;

  Messages(Consumer<String> console) {
    this.console = console;
  }

  /** {@code display} is called on the JavaFX thread. Null goes back to the console. */
  void showIn(@Nullable Reporter display) {
    window = display;
  }

  @Override
  public void problem(String message) {
    tell(message, display -> display.problem(message));
  }

  @Override
  public void notice(String message) {
    tell(message, display -> display.notice(message));
  }

  @Override
  public void needsAcornRoms(String message) {
    tell(message, display -> display.needsAcornRoms(message));
  }

  @Override
  public void conflict(DiscFile file, String message) {
    tell(message, display -> display.conflict(file, message));
  }

  private void tell(String message, Consumer<Reporter> inWindow) {
    Reporter display = window;
    if (display == null) {
      console.accept(message);
    } else {
      Platform.runLater(() -> inWindow.accept(display));
    }
  }
}
