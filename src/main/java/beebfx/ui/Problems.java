package beebfx.ui;

import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Tells the user what went wrong, from any thread: in the window if it is open, else as a line. */
final class Problems implements Consumer<String> {
  private final Consumer<String> console;
  private volatile @Nullable Consumer<String> window;

  Problems(Consumer<String> console) {
    this.console = console;
  }

  /** Null goes back to the console. */
  void showIn(@Nullable Consumer<String> display) {
    window = display;
  }

  @Override
  public void accept(String message) {
    Consumer<String> display = window;
    if (display == null) {
      console.accept(message);
    } else {
      Platform.runLater(() -> display.accept(message));
    }
  }
}
