package beebfx.ui;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;

/** What the application's windows have in common. */
final class Windows {
  private static final Duration CHECK_INTERVAL = Duration.millis(150);
  private static final int CHECKS = 6;

  private Windows() {}

  /** Sets up a window that belongs to the main one. */
  static void furnish(Stage stage, Stage owner, String title, Parent root) {
    Dialogs.style(root);
    stage.initOwner(owner);
    stage.setTitle(title);
    stage.setScene(new Scene(root));
    stage.setMinWidth(420);
    stage.setMinHeight(260);
  }

  static Button button(String text, Runnable action) {
    Button button = new Button(text);
    button.setOnAction(event -> action.run());
    return button;
  }

  static HBox buttonRow(Node... controls) {
    HBox row = new HBox(controls);
    row.getStyleClass().add("button-row");
    return row;
  }

  /**
   * As far to the right of its owner as the desktop allows, so that it hides little of the picture.
   */
  private static void placeBeside(Stage stage, Window owner, double width) {
    Rectangle2D desktop =
        Screen.getScreensForRectangle(
                owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight())
            .stream()
            .findFirst()
            .orElse(Screen.getPrimary())
            .getVisualBounds();
    stage.setX(Math.min(owner.getX() + owner.getWidth(), desktop.getMaxX() - width));
    stage.setY(owner.getY() + owner.getHeight() / 3);
  }

  /** Under some window managers JavaFX shrinks a window just after showing it, so this insists. */
  static void show(Stage stage, double width, double height) {
    if (stage.isShowing()) {
      stage.toFront();
      return;
    }
    if (stage.getOwner() != null) {
      placeBeside(stage, stage.getOwner(), width);
    }
    Runnable insist =
        () -> {
          if (stage.getWidth() <= Math.max(stage.getMinWidth(), width / 2) + 2) {
            stage.setWidth(width);
            stage.setHeight(height);
          }
        };
    stage.setWidth(width);
    stage.setHeight(height);
    stage.show();
    Timeline checks = new Timeline(new KeyFrame(CHECK_INTERVAL, event -> insist.run()));
    checks.setCycleCount(CHECKS);
    checks.play();
  }
}
