package beebfx.ui;

import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;

/** Where the BBC's own keys are. */
final class KeyHelp extends GridPane {
  KeyHelp() {
    getStyleClass().add("key-help");
    add(
        Dialogs.paragraph("Letters, digits and symbols are where your keyboard shows them."),
        0,
        0,
        2,
        1);
    row("BREAK", "F12, or " + Shortcuts.of(KeyCode.B).getDisplayText());
    row("f0", "F10");
    row("f1 to f9", "F1 to F9");
    row("COPY", "End, or " + Shortcuts.of(KeyCode.E).getDisplayText());
    row("DELETE", "Backspace or Delete");
    row("CAPS LOCK", "Caps Lock, or click its lamp");
    row("SHIFT LOCK", "Insert, or click its lamp");
    row("£", "£ or `");
    row(
        "Games",
        Shortcuts.of(KeyCode.K).getDisplayText() + " puts the symbols where a BBC has them");
    String teletext =
        "MODE 7 shows [ ] ^ as arrows and \\ { } as fractions, as a real BBC Micro does.";
    add(Dialogs.paragraph(teletext), 0, getRowCount(), 2, 1);
  }

  private void row(String bbcKey, String hostKey) {
    Label name = new Label(bbcKey);
    name.getStyleClass().add("key-name");
    addRow(getRowCount(), name, new Label(hostKey));
  }
}
