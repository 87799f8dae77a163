package beebfx.ui;

import java.io.File;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** Stands in for a file manager: a small window from which one file can be dragged. */
public final class DragSource {
  static final String TITLE = "Drag source";
  static final int RGB = 0x123456;

  private DragSource() {}

  public static void main(String[] args) {
    Platform.startup(() -> show(new File(args[0])));
  }

  private static void show(File file) {
    Scene scene = new Scene(new Group(), 90, 90, Color.web(Integer.toHexString(RGB)));
    scene.setOnDragDetected(
        event ->
            scene
                .startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(file))));
    scene.setOnDragDone(event -> Platform.exit());
    Stage stage = new Stage();
    stage.setTitle(TITLE);
    stage.setScene(scene);
    stage.setX(0);
    stage.setY(0);
    stage.show();
  }
}
