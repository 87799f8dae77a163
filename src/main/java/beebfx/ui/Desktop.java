package beebfx.ui;

import beebfx.files.UserException;
import beebfx.host.DataFolder;
import beebfx.host.SoundCard;
import beebfx.session.Controls;
import beebfx.session.Launch;
import beebfx.session.LiveSession;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Opens the window and returns when it has closed. */
public final class Desktop {
  /** Held so that the level set on it is not collected with it. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private Desktop() {}

  /** Refuses a bad launch before anything is shown. */
  public static void run(Launch launch, DataFolder home, Consumer<String> console)
      throws UserException {
    Messages messages = new Messages(console);
    Controls controls = new Controls(launch, home.romLibrary(), home.keeping(), messages);
    controls.start();
    startToolkit();

    try (SoundCard sound = new SoundCard();
        LiveSession session = new LiveSession(controls, sound, messages)) {
      // Being killed politely, or the user logging out, saves the discs too.
      Runtime.getRuntime().addShutdownHook(new Thread(session::close, "save-on-exit"));
      sound.start();
      CompletableFuture<Boolean> closed = new CompletableFuture<>();
      Runnable open =
          () -> {
            MainWindow window = new MainWindow(session, sound, home, messages);
            messages.showIn(window);
            window.show(launch, () -> closed.complete(true));
          };
      CompletableFuture.runAsync(open, Platform::runLater).join();
      session.start();
      closed.join();
      messages.showIn(null);
    } finally {
      Platform.exit();
    }
  }

  private static void startToolkit() throws UserException {
    // It warns about being on the class path, where a double-clickable jar has to put it.
    JAVAFX_LOG.setLevel(Level.SEVERE);
    try {
      Platform.startup(() -> {});
    } catch (UnsupportedOperationException e) {
      boolean noDisplay = String.valueOf(e.getMessage()).contains("DISPLAY");
      String cause =
          noDisplay ? "There is no display" : "JavaFX cannot start (" + e.getMessage() + ")";
      throw new UserException(cause + "; use `beebfx run`, which needs no window.", e);
    }
  }
}
