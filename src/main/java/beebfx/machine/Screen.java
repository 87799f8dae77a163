package beebfx.machine;

import beebfx.state.Stateful;
import java.util.function.Consumer;

/**
 * The picture. Its saved state is the pixels and whatever only affects pixels, so it may be left
 * out of a saved machine at the cost of one imperfect field.
 */
public interface Screen extends Stateful {
  /** Whether to draw. Software cannot tell. The first field after turning it on may be partial. */
  void setDrawing(boolean drawing);

  /** The last finished field, valid until the machine next runs. */
  Frame lastFrame();

  /** Calls {@code listener} with each drawn field as it finishes. */
  void onFrame(Consumer<Frame> listener);
}
