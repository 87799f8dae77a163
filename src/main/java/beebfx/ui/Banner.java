package beebfx.ui;

import beebfx.session.Status;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** A line over the picture: a passing notice, or why the machine is standing still. */
final class Banner extends Label {
  private static final Duration NOTICE_TIME = Duration.seconds(2.5);

  private final PauseTransition timer = new PauseTransition(NOTICE_TIME);
  private String lasting = "";

  Banner() {
    getStyleClass().add("banner");
    setWrapText(true);
    setMnemonicParsing(false);
    setMouseTransparent(true);
    StackPane.setAlignment(this, Pos.BOTTOM_CENTER);
    StackPane.setMargin(this, new Insets(20));
    visibleProperty().bind(textProperty().isNotEmpty());
    timer.setOnFinished(event -> setText(lasting));
  }

  /** Longer notices stay for longer. */
  void notice(String text) {
    setText(text);
    timer.setDuration(NOTICE_TIME.add(Duration.millis(40.0 * text.length())));
    timer.playFromStart();
  }

  void show(Status status) {
    String text =
        switch (status.activity()) {
          case OFF, RUNNING ->
              status.pastedPercent() == 100
                  ? ""
                  : "Pasting: " + status.pastedPercent() + "%. Escape stops it.";
          case PAUSED -> "Paused. " + Shortcuts.of(KeyCode.P).getDisplayText() + " carries on.";
          case HALTED -> "The processor met a JAM instruction and halted. Press BREAK (F12).";
        };
    if (!text.equals(lasting)) {
      lasting = text;
      setText(text);
    }
  }
}
