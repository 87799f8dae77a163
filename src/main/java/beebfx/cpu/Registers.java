package beebfx.cpu;

import beebfx.state.StateExchange;
import beebfx.state.Stateful;

/** The registers that a programmer sees. */
public final class Registers implements Stateful {
  public static final int CARRY = 0x01;
  public static final int ZERO = 0x02;
  public static final int INTERRUPT_DISABLE = 0x04;
  public static final int DECIMAL = 0x08;
  public static final int OVERFLOW = 0x40;
  public static final int NEGATIVE = 0x80;

  /** Not flags at all: these two bits exist only in copies of P on the stack. */
  static final int BREAK = 0x10;

  static final int UNUSED = 0x20;

  public int pc;
  public int s;
  public int a;
  public int x;
  public int y;
  public int p = INTERRUPT_DISABLE;

  boolean isSet(int flag) {
    return (p & flag) != 0;
  }

  void set(int flag, boolean on) {
    p = (p & ~flag) | (on ? flag : 0);
  }

  /** Sets N and Z from the low byte of {@code value}, and returns that byte. */
  int result(int value) {
    int result = value & 0xFF;
    p = (p & ~(NEGATIVE | ZERO)) | (result & NEGATIVE) | (((result - 1) >> 8) & ZERO);
    return result;
  }

  @Override
  public void exchange(StateExchange state) {
    pc = state.index("pc", pc, 0x10000);
    s = state.index("s", s, 0x100);
    a = state.index("a", a, 0x100);
    x = state.index("x", x, 0x100);
    y = state.index("y", y, 0x100);
    p = state.index("p", p, 0x100);
  }
}
