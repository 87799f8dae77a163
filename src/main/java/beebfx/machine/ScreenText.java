package beebfx.machine;

import java.util.List;

/**
 * The characters on the screen, and where their grid lies in the {@link Frame}.
 *
 * @param rows all of one length; a cell that holds no recognisable character is a space
 */
public record ScreenText(List<String> rows, int left, int top, int cellWidth, int cellHeight) {
  public ScreenText {
    rows = List.copyOf(rows);
  }

  public int columns() {
    return rows.get(0).length();
  }

  /** The cell nearest a pixel, counting along the rows. */
  public int cellAt(double x, double y) {
    int column = Math.max(0, Math.min(columns() - 1, (int) ((x - left) / cellWidth)));
    int row = Math.max(0, Math.min(rows.size() - 1, (int) ((y - top) / cellHeight)));
    return row * columns() + column;
  }

  public String all() {
    return between(0, rows.size() * columns() - 1).stripTrailing();
  }

  /**
   * The text from one cell to another. A row that is full runs on into the next, as it was printed.
   */
  public String between(int first, int last) {
    StringBuilder text = new StringBuilder();
    for (int row = first / columns(); row <= last / columns(); row++) {
      int from = Math.max(0, first - row * columns());
      int to = Math.min(columns(), last + 1 - row * columns());
      text.append(rows.get(row).substring(from, to).stripTrailing());
      if (row < last / columns() && rows.get(row).endsWith(" ")) {
        text.append('\n');
      }
    }
    return text.toString();
  }
}
