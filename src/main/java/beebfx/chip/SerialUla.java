package beebfx.chip;

import beebfx.state.StateExchange;
import beebfx.state.Stateful;

/** Acorn's serial ULA: it makes the 6850's clock and switches the cassette motor. */
public final class SerialUla implements Stateful {
  private static final int RS423 = 0x40;
  private static final int MOTOR = 0x80;

  /** Divisions of 16/13 MHz, giving 19200, 1200, 4800, 150, 9600, 300, 2400 and 75 baud. */
  private static final int[] DIVISORS = {1, 16, 4, 128, 2, 64, 8, 256};

  private int control;

  public void write(int value) {
    control = value;
  }

  public int transmitClockPeriodNanos() {
    return DIVISORS[control & 7] * 13_000 / 16;
  }

  /** The cassette always is; an RS-423 socket with nothing in it never is. */
  public boolean clearToSend() {
    return (control & RS423) == 0;
  }

  public boolean motorOn() {
    return (control & MOTOR) != 0;
  }

  @Override
  public void exchange(StateExchange state) {
    control = state.value("control", control);
  }
}
