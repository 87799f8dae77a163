package beebfx.ui;

import beebfx.host.DataFolder;
import beebfx.host.SoundCard;
import beebfx.machine.Frame;
import beebfx.session.LiveSession;
import beebfx.session.Status;
import javafx.animation.AnimationTimer;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Lays out the window and keeps it up to date with the session. */
final class MainWindow {
  private static final double USUAL_HEIGHT = 800;
  private static final double USUAL_SHAPE = 1.12;
  private static final double MOST_OF_THE_DESKTOP = 0.9;

  private final Stage stage = new Stage();
  private final LiveSession session;
  private final SoundCard sound;
  private final ScreenView screen = new ScreenView();
  private final Banner banner = new Banner();
  private final StatusBar statusBar;
  private final FirstRunPanel firstRun;

  private @Nullable Status shown;

  MainWindow(LiveSession session, SoundCard sound, DataFolder home, Problems problems) {
    this.session = session;
    this.sound = sound;
    Dialogs dialogs = new Dialogs(stage);
    problems.showIn(dialogs::problem);
    RomActions roms = new RomActions(session, home, dialogs, banner, problems);
    FileActions files = new FileActions(session, dialogs, roms, banner);
    statusBar = new StatusBar(name -> session.submit(controls -> controls.tap(name)));
    firstRun = new FirstRunPanel(roms);

    StackPane centre = new StackPane(screen, firstRun, banner);
    centre.getStyleClass().add("screen");
    DropTarget.install(centre, files::open);
    MenuBar menus = new Menus(stage, session, files, roms, dialogs).bar();
    BorderPane root = new BorderPane(centre, menus, null, statusBar, null);
    hideInFullScreen(menus);
    hideInFullScreen(statusBar);

    Scene scene = new Scene(root);
    Dialogs.style(root);
    new KeyRouter(input -> session.submit(controls -> controls.key(input)))
        .install(stage, scene, menus);
    stage.setScene(scene);
    // ESCAPE belongs to the BBC.
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setFullScreenExitHint("F11 leaves full screen");
  }

  private void hideInFullScreen(Node node) {
    node.visibleProperty().bind(stage.fullScreenProperty().not());
    node.managedProperty().bind(node.visibleProperty());
  }

  void show(Runnable whenClosed) {
    AnimationTimer pulse =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            refresh();
          }
        };
    stage.setOnHidden(
        event -> {
          pulse.stop();
          whenClosed.run();
        });
    refresh();
    pulse.start();
    Rectangle2D desktop = Screen.getPrimary().getVisualBounds();
    double height = Math.min(USUAL_HEIGHT, desktop.getHeight() * MOST_OF_THE_DESKTOP);
    stage.setMinWidth(640);
    stage.setMinHeight(420);
    Windows.show(stage, height * USUAL_SHAPE, height);
  }

  private void refresh() {
    Frame frame = session.frames().take();
    if (frame != null) {
      screen.show(frame);
    }
    Status status = session.status();
    if (!status.equals(shown)) {
      shown = status;
      firstRun.setVisible(status.activity() == Status.Activity.OFF);
      banner.showActivity(status.activity());
      statusBar.show(status, sound.isAbsent());
      String disc = status.drives().isEmpty() ? "" : status.drives().get(0).label();
      stage.setTitle(disc.isEmpty() ? "BeebFX" : disc + " - BeebFX");
    }
  }
}
