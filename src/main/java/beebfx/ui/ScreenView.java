package beebfx.ui;

import beebfx.machine.Frame;
import java.util.Arrays;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Shows fields on a canvas, as large as fits at their true shape. */
final class ScreenView extends Region {

  private final Canvas canvas = new Canvas();

  private @Nullable WritableImage image;
  private byte[] shownPixels = new byte[0];
  private int[] argb = new int[0];
  private double shape = 1;

  ScreenView() {
    getChildren().add(canvas);

    setMinSize(0, 0);
    setAccessibleText("BBC Micro screen");
  }

  void show(Frame frame) {
    byte[] pixels = frame.pixels();
    if (image == null || pixels.length != shownPixels.length) {
      image = new WritableImage(frame.width(), frame.height());
      shownPixels = new byte[pixels.length];
      argb = new int[pixels.length];
      shape = frame.width() * frame.pixelAspect() / frame.height();
      requestLayout();
    } else if (Arrays.equals(pixels, shownPixels)) {
      return;
    }
    System.arraycopy(pixels, 0, shownPixels, 0, pixels.length);
    for (int i = 0; i < pixels.length; i++) {
      argb[i] = frame.colour(pixels[i] & 0xFF);
    }
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            frame.width(),
            frame.height(),
            PixelFormat.getIntArgbPreInstance(),
            argb,
            0,
            frame.width());
    draw();
  }

  @Override
  protected void layoutChildren() {
    double width = Math.min(getWidth(), getHeight() * shape);
    canvas.setWidth(snapSizeX(width));
    canvas.setHeight(snapSizeY(width / shape));
    canvas.relocate(
        snapPositionX((getWidth() - canvas.getWidth()) / 2),
        snapPositionY((getHeight() - canvas.getHeight()) / 2));
    draw();
  }

  /** From a place in this node to a pixel of the frame. */
  Point2D toFrame(double x, double y) {
    Point2D origin = fromFrame(0, 0);
    Point2D unit = fromFrame(1, 1).subtract(origin);
    return new Point2D((x - origin.getX()) / unit.getX(), (y - origin.getY()) / unit.getY());
  }

  Point2D fromFrame(double x, double y) {
    double across = image == null ? 1 : canvas.getWidth() / image.getWidth();
    double down = image == null ? 1 : canvas.getHeight() / image.getHeight();
    return new Point2D(canvas.getLayoutX() + x * across, canvas.getLayoutY() + y * down);
  }

  private void draw() {
    if (image != null) {
      GraphicsContext graphics = canvas.getGraphicsContext2D();
      // Clearing lets the canvas forget commands that it has not yet drawn.
      graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
      graphics.drawImage(image, 0, 0, canvas.getWidth(), canvas.getHeight());
    }
  }
}
