package beebfx.ui;

import beebfx.rom.RomChoice;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Shown in place of the picture when Acorn's ROMs are asked for but have not been imported. */
final class FirstRunPanel extends VBox {
  FirstRunPanel(RomActions roms) {
    getStyleClass().add("first-run");
    Label title = new Label("Acorn's ROMs are not here yet");
    title.getStyleClass().add("title");
    Button download = Windows.button("Download…", roms::download);
    Button choose = Windows.button("Import from Files…", roms::importFiles);
    HBox buttons =
        new HBox(
            12,
            download,
            choose,
            Windows.button("Use the Open ROMs", () -> roms.use(RomChoice.OPEN)));
    buttons.setAlignment(Pos.CENTER);
    disableProperty().bind(visibleProperty().not());
    getChildren()
        .addAll(
            title,
            Dialogs.paragraph(
                "Acorn's operating system, BASIC and disc filing system are not free, so they do"
                    + " not come with BeebFX."),
            buttons,
            Dialogs.paragraph(
                "Or drop them on this window: loose files, a folder, a .zip or a .tgz."
                    + " Their names do not matter. You need to do this only once."));
  }
}
