package beebfx.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import beebfx.files.HostFiles;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;

/** The paper in the printer. It opens by itself when something is first printed. */
final class PrinterWindow {
  private static final int MOST_CHARACTERS = 1 << 20;

  private final Stage stage = new Stage();
  private final TextArea paper = new TextArea();

  PrinterWindow(Stage owner, Backstage backstage) {
    paper.setEditable(false);
    paper.getStyleClass().add("fixed-width");
    paper.setPromptText("Nothing has been printed. VDU 2 or CTRL+B turns the printer on.");
    Dialogs dialogs = new Dialogs(stage);
    Runnable save =
        () ->
            dialogs
                .chooseNewFile("Save the printout", Menus.TEXT, "printout")
                .ifPresent(
                    path -> {
                      byte[] text = paper.getText().getBytes(UTF_8);
                      backstage.inBackground(() -> HostFiles.write(path, text));
                    });
    HBox buttons =
        Windows.buttonRow(Windows.button("Clear", paper::clear), Windows.button("Save As…", save));
    Windows.furnish(stage, owner, "Printer", new BorderPane(paper, null, null, buttons, null));
  }

  void show() {
    Windows.show(stage, 560, 380);
  }

  void append(String text) {
    if (text.isEmpty()) {
      return;
    }
    if (paper.getLength() == 0 && !stage.isShowing()) {
      show();
      // The user is probably still typing.
      Platform.runLater(stage.getOwner()::requestFocus);
    }
    if (paper.getLength() < MOST_CHARACTERS) {
      paper.appendText(text);
    }
  }
}
