package beebfx.ui;

import beebfx.session.Status;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.shape.Circle;

/** The lamps, the drives, the ROM set and the speed. */
final class StatusBar extends HBox {
  private final HBox lamps = new HBox();
  private final HBox drives = new HBox();
  private final Label tape = new Label();
  private final Label romSet = new Label();
  private final Label speed = new Label();
  private final Consumer<String> tapKey;

  /** Clicking a lock's lamp calls {@code tapKey} with the name of its key. */
  StatusBar(BooleanProperty gameKeys, Consumer<String> tapKey) {
    this.tapKey = tapKey;
    getStyleClass().add("status-bar");
    lamps.getStyleClass().add("lights");
    drives.getStyleClass().add("lights");
    lamps.setMinWidth(USE_PREF_SIZE);
    speed.setMinWidth(USE_PREF_SIZE);
    drives.setMinWidth(0);
    setHgrow(drives, Priority.ALWAYS);
    Label keys = new Label();
    keys.textProperty().bind(gameKeys.map(games -> games ? "Keys: Games" : "Keys: Typing"));
    keys.setMinWidth(USE_PREF_SIZE);
    keys.setCursor(Cursor.HAND);
    keys.setOnMouseClicked(click -> gameKeys.set(!gameKeys.get()));
    getChildren().addAll(lamps, drives, tape, keys, romSet, speed);
    tape.managedProperty().bind(tape.textProperty().isNotEmpty());
    tape.setMinWidth(USE_PREF_SIZE);
  }

  void show(Status status, boolean silent) {
    showLights(lamps, status.lamps(), (light, number) -> light.label().toLowerCase(Locale.ROOT));
    showLights(
        drives,
        status.drives(),
        (light, number) -> number + ": " + (light.label().isEmpty() ? "empty" : light.label()));
    Status.Counter counter = status.tape();
    tape.setText(
        counter.name().isEmpty()
            ? ""
            : "Tape " + clock(counter.seconds()) + " / " + clock(counter.totalSeconds()));
    romSet.setText(
        status.romSet().isEmpty()
            ? "No ROMs"
            : status.romSet() + " ROMs" + (silent ? ", no sound" : ""));
    speed.setText(
        switch (status.activity()) {
          case OFF -> "";
          case RUNNING -> status.speedPercent() + "%";
          case PAUSED -> "Paused";
          case HALTED -> "Halted";
        });
  }

  static String clock(int seconds) {
    return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
  }

  private void showLights(
      HBox box, List<Status.Light> lights, BiFunction<Status.Light, Integer, String> wording) {
    if (box.getChildren().size() != lights.size()) {
      box.getChildren().setAll(lights.stream().map(this::newLight).toList());
    }
    for (int number = 0; number < lights.size(); number++) {
      Status.Light light = lights.get(number);
      Label label = (Label) box.getChildren().get(number);
      label.setText(wording.apply(light, number));
      label.setAccessibleText(label.getText() + (light.lit() ? ", lit" : ", dark"));
      label.getGraphic().pseudoClassStateChanged(PseudoClass.getPseudoClass("lit"), light.lit());
    }
  }

  private Label newLight(Status.Light light) {
    Circle led = new Circle(4.5);
    led.getStyleClass().add("led");
    Label label = new Label("", led);
    if (light.label().endsWith(" LOCK")) {
      label.setCursor(Cursor.HAND);
      label.setOnMouseClicked(click -> tapKey.accept(light.label()));
    }
    return label;
  }
}
