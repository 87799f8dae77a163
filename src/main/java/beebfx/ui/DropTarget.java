package beebfx.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;

/** Lets files be dropped on a node, which lights up while they are over it. */
final class DropTarget {
  private static final PseudoClass DROPPING = PseudoClass.getPseudoClass("dropping");

  private DropTarget() {}

  static void install(Node node, Consumer<List<Path>> open) {
    node.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
            node.pseudoClassStateChanged(DROPPING, true);
          }
          event.consume();
        });
    node.setOnDragExited(event -> node.pseudoClassStateChanged(DROPPING, false));
    node.setOnDragDropped(
        event -> {
          List<Path> paths = event.getDragboard().getFiles().stream().map(File::toPath).toList();
          event.setDropCompleted(!paths.isEmpty());
          event.consume();
          node.pseudoClassStateChanged(DROPPING, false);
          node.getScene().getWindow().requestFocus();
          if (!paths.isEmpty()) {
            open.accept(paths);
          }
        });
  }
}
