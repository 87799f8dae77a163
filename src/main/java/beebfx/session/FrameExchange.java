package beebfx.session;

import beebfx.machine.Frame;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Hands finished fields from the machine's thread to the display's. There are three buffers, one
 * for each thread and one between them, so neither ever waits or sees half a picture.
 */
public final class FrameExchange {
  private static final class Slot {
    @Nullable Frame frame;
    long number;
  }

  private final AtomicReference<Slot> between = new AtomicReference<>(new Slot());
  private Slot filling = new Slot();
  private Slot showing = new Slot();
  private volatile long latest;

  void publish(Frame frame) {
    long number = latest + 1;
    filling.frame = frame.copy(filling.frame);
    filling.number = number;
    filling = between.getAndSet(filling);
    latest = number;
  }

  /** The newest field if it has not been taken, valid until the next call; otherwise null. */
  public @Nullable Frame take() {
    if (latest <= showing.number) {
      return null;
    }
    showing = between.getAndSet(showing);
    return showing.frame;
  }
}
