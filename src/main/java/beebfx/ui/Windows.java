package beebfx.ui;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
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

  /** Under some window managers JavaFX shrinks a window just after showing it, so this insists. */
  static void show(Stage stage, double width, double height) {
    if (stage.isShowing()) {
      stage.toFront();
      return;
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
