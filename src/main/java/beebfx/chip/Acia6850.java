package beebfx.chip;

import beebfx.state.StateExchange;
import beebfx.state.Stateful;

/**
 * The transmitter of the Motorola 6850 serial adapter. Time is counted in microseconds.
 *
 * <p>Pins: the transmit clock ({@link #setClockPeriod}), CTS ({@link #setClearToSend}) and {@link
 * #irq}. The receiver sees an idle line.
 */
public final class Acia6850 implements Stateful {
  public static final int CONTROL = 0;
  public static final int STATUS = 0;
  public static final int DATA = 1;

  public static final int TRANSMIT_EMPTY = 0x02;
  public static final int NOT_CLEAR_TO_SEND = 0x08;
  public static final int INTERRUPT = 0x80;

  private static final int DIVIDE = 0x03;
  private static final int MASTER_RESET = 0x03;
  private static final int TRANSMIT_CONTROL = 0x60;
  private static final int TRANSMIT_INTERRUPT = 0x20;
  private static final int[] DIVISORS = {1, 16, 64};

  /** Start, data, parity and stop bits for each word format. */
  private static final int[] FRAME_BITS = {11, 11, 10, 10, 11, 10, 11, 11};

  private int control = MASTER_RESET;
  private int clockPeriodNanos;
  private boolean clearToSend = true;
  private boolean byteWaiting;
  private long shifterFreeAt;

  public void setClockPeriod(int nanoseconds) {
    clockPeriodNanos = nanoseconds;
  }

  public void setClearToSend(boolean clear) {
    clearToSend = clear;
  }

  public void runTo(long time) {
    if (byteWaiting && time >= shifterFreeAt) {
      byteWaiting = false;
      long clocks = (long) FRAME_BITS[(control >> 2) & 7] * DIVISORS[control & DIVIDE];
      shifterFreeAt += clocks * clockPeriodNanos / 1000;
    }
  }

  public long nextEvent() {
    return byteWaiting ? shifterFreeAt : Long.MAX_VALUE;
  }

  public void write(int register, int value, long time) {
    if (register == CONTROL) {
      control = value;
    } else {
      byteWaiting = true;
      shifterFreeAt = Math.max(shifterFreeAt, time + 1);
    }
    if (inReset()) {
      byteWaiting = false;
      shifterFreeAt = time;
    }
  }

  public int read(int register) {
    if (register == DATA) {
      return 0;
    }
    return (canSend() ? TRANSMIT_EMPTY : 0)
        | (clearToSend ? 0 : NOT_CLEAR_TO_SEND)
        | (irq() ? INTERRUPT : 0);
  }

  public boolean irq() {
    return canSend() && (control & TRANSMIT_CONTROL) == TRANSMIT_INTERRUPT;
  }

  private boolean canSend() {
    return clearToSend && !byteWaiting && !inReset();
  }

  private boolean inReset() {
    return (control & DIVIDE) == MASTER_RESET;
  }

  @Override
  public void exchange(StateExchange state) {
    control = state.value("control", control);
    clockPeriodNanos = state.value("clockPeriodNanos", clockPeriodNanos);
    clearToSend = state.value("clearToSend", clearToSend);
    byteWaiting = state.value("byteWaiting", byteWaiting) && !inReset();
    shifterFreeAt = state.value("shifterFreeAt", shifterFreeAt);
  }
}
