package beebfx.machine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A picture with one byte for each pixel, indexing a palette of 256 ARGB colours. */
public final class Frame {
  private final int width;
  private final int height;
  private final double pixelAspect;
  private final int[] palette;
  private final byte[] pixels;

  public Frame(int width, int height, double pixelAspect, int[] palette) {
    this.width = width;
    this.height = height;
    this.pixelAspect = pixelAspect;
    this.palette = palette.clone();
    this.pixels = new byte[width * height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** How wide a pixel is on a real screen, as a fraction of its height. */
  public double pixelAspect() {
    return pixelAspect;
  }

  /** The frame's own array, row by row. */
  public byte[] pixels() {
    return pixels;
  }

  public int colour(int paletteIndex) {
    return palette[paletteIndex];
  }

  public int argb(int x, int y) {
    return palette[pixels[y * width + x] & 0xFF];
  }

  /** Copies this frame, into {@code spare} if that has the same size and colours. */
  public Frame copy(@Nullable Frame spare) {
    boolean fits =
        spare != null
            && spare.width == width
            && spare.height == height
            && Arrays.equals(spare.palette, palette);
    Frame copy = fits && spare != null ? spare : new Frame(width, height, pixelAspect, palette);
    System.arraycopy(pixels, 0, copy.pixels, 0, pixels.length);
    return copy;
  }
}
