package beebfx.ui;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Opens windows at the size asked for. */
final class Windows {
  private static final Duration CHECK_INTERVAL = Duration.millis(150);
  private static final int CHECKS = 6;

  private Windows() {}

  /** Under some window managers JavaFX shrinks a window just after showing it, so this insists. */
  static void show(Stage stage, double width, double height) {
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
