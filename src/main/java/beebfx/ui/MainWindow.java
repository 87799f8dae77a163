package beebfx.ui;

import beebfx.host.DataFolder;
import beebfx.host.SoundCard;
import beebfx.machine.Frame;
import beebfx.session.KeyInput;
import beebfx.session.Launch;
import beebfx.session.LiveSession;
import beebfx.session.Status;
import beebfx.store.DiscFile;
import beebfx.store.Reporter;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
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
final class MainWindow implements Reporter {
  private static final double USUAL_HEIGHT = 800;
  private static final double USUAL_SHAPE = 1.12;
  private static final double MOST_OF_THE_DESKTOP = 0.9;

  private final Stage stage = new Stage();
  private final LiveSession session;
  private final SoundCard sound;
  private final Backstage backstage;
  private final Dialogs dialogs = new Dialogs(stage);
  private final ScreenView screen = new ScreenView();
  private final Banner banner = new Banner();
  private final StatusBar statusBar;
  private final FirstRunPanel firstRun;
  private final RomActions roms;
  private final BootOffer bootOffer;
  private final PrinterWindow printer;

  private @Nullable Status shown;

  MainWindow(LiveSession session, SoundCard sound, DataFolder home, Reporter reporter) {
    this.session = session;
    this.sound = sound;
    backstage = new Backstage(session, reporter);
    bootOffer = new BootOffer(backstage);
    printer = new PrinterWindow(stage, backstage);
    BooleanProperty gameKeys = new SimpleBooleanProperty();
    statusBar = new StatusBar(gameKeys, name -> backstage.submit(controls -> controls.tap(name)));
    roms = new RomActions(backstage, home, dialogs);
    firstRun = new FirstRunPanel(roms);
    OpenActions open = new OpenActions(backstage, home, dialogs, roms, bootOffer);
    TextSelection selection = new TextSelection(screen, backstage);

    StackPane centre = new StackPane(screen, selection, bootOffer, firstRun, banner);
    centre.getStyleClass().add("screen");
    DropTarget.install(centre, open::open);
    Menus menus = new Menus(stage, backstage, dialogs);
    MediaMenus media = new MediaMenus(stage, backstage, dialogs, open, session::status);
    MenuBar bar =
        new MenuBar(
            menus.file(open),
            menus.edit(selection),
            media.discs(),
            media.tape(),
            menus.machine(gameKeys),
            menus.roms(roms),
            menus.view(printer),
            menus.help());
    bar.setUseSystemMenuBar(true);
    BorderPane root = new BorderPane(centre, bar, null, statusBar, null);
    hideInFullScreen(bar);
    hideInFullScreen(statusBar);

    Scene scene = new Scene(root);
    Dialogs.style(root);
    new KeyRouter(
            gameKeys,
            input -> {
              if (input instanceof KeyInput.Type
                  || (gameKeys.get() && input instanceof KeyInput.Press)) {
                bootOffer.dismiss();
                selection.clear();
              }
              backstage.submit(controls -> controls.key(input));
            })
        .install(stage, scene, bar);
    stage.setScene(scene);
    // ESCAPE belongs to the BBC.
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setFullScreenExitHint("F11 leaves full screen");
  }

  private void hideInFullScreen(Node node) {
    node.visibleProperty().bind(stage.fullScreenProperty().not());
    node.managedProperty().bind(node.visibleProperty());
  }

  void show(Launch launch, Runnable whenClosed) {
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
    if (launch.boot() && launch.typing().isEmpty()) {
      bootOffer.consider(launch.media());
    }
  }

  private void refresh() {
    Frame frame = session.frames().take();
    if (frame != null) {
      screen.show(frame);
    }
    printer.append(session.printer().take());
    Status status = session.status();
    if (!status.equals(shown)) {
      shown = status;
      firstRun.setVisible(status.activity() == Status.Activity.OFF);
      banner.show(status);
      statusBar.show(status, sound.isAbsent());
      String disc = status.drives().isEmpty() ? "" : status.drives().get(0).label();
      stage.setTitle(disc.isEmpty() ? "BeebFX" : disc + " - BeebFX");
    }
  }

  @Override
  public void problem(String message) {
    dialogs.problem(message);
  }

  @Override
  public void notice(String message) {
    banner.notice(message);
  }

  @Override
  public void needsAcornRoms(String message) {
    roms.offerAcorns(message);
  }

  @Override
  public void conflict(DiscFile file, String message) {
    String mine = "Keep the Machine's";
    dialogs
        .choose(
            file.name() + " has changed",
            message + "\n\nWhich version should the file and the drive hold?",
            mine,
            "Use the Other")
        .ifPresent(
            choice ->
                backstage.submit(controls -> controls.resolveConflict(file, choice.equals(mine))));
  }
}
