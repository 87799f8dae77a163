package beebfx.ui;

import beebfx.files.UserException;
import beebfx.session.Controls;
import beebfx.session.LiveSession;
import beebfx.store.Reporter;
import java.util.function.Consumer;
import javafx.application.Platform;

/** How the window gets things done without waiting: on the machine's thread, or on a spare one. */
final class Backstage {
  /** Work on files, which may be slow. */
  @FunctionalInterface
  interface Work {
    void run() throws UserException;
  }

  /** A question for the machine's thread. */
  @FunctionalInterface
  interface Query<T> {
    T ask(Controls controls) throws UserException;
  }

  private final LiveSession session;
  private final Reporter reporter;

  Backstage(LiveSession session, Reporter reporter) {
    this.session = session;
    this.reporter = reporter;
  }

  Reporter reporter() {
    return reporter;
  }

  void submit(LiveSession.Command command) {
    session.submit(command);
  }

  /** Says {@code done} if the command succeeds. */
  void submit(LiveSession.Command command, String done) {
    submit(
        controls -> {
          command.apply(controls);
          reporter.notice(done);
        });
  }

  /** The answer is delivered on the JavaFX thread. */
  <T> void ask(Query<T> query, Consumer<T> answered) {
    submit(
        controls -> {
          T answer = query.ask(controls);
          Platform.runLater(() -> answered.accept(answer));
        });
  }

  void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (UserException refusal) {
                reporter.problem(refusal.line());
              }
            },
            "files");
    thread.setDaemon(true);
    thread.start();
  }
}
