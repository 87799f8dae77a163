package beebfx.cpu;

import static beebfx.cpu.Registers.BREAK;
import static beebfx.cpu.Registers.CARRY;
import static beebfx.cpu.Registers.DECIMAL;
import static beebfx.cpu.Registers.INTERRUPT_DISABLE;
import static beebfx.cpu.Registers.NEGATIVE;
import static beebfx.cpu.Registers.OVERFLOW;
import static beebfx.cpu.Registers.UNUSED;
import static beebfx.cpu.Registers.ZERO;

/** What each operation does to the registers and to its operand. No timing, no bus. */
final class Alu {
  /** The bits of A that ANE and LXA see as set. It varies between chips; &EE is the usual one. */
  private static final int FLOATING_BITS = 0xEE;

  private Alu() {}

  static void implied(Operation operation, Registers r) {
    switch (operation) {
      case CLC -> r.set(CARRY, false);
      case SEC -> r.set(CARRY, true);
      case CLI -> r.set(INTERRUPT_DISABLE, false);
      case SEI -> r.set(INTERRUPT_DISABLE, true);
      case CLD -> r.set(DECIMAL, false);
      case SED -> r.set(DECIMAL, true);
      case CLV -> r.set(OVERFLOW, false);
      case DEX -> r.x = r.result(r.x - 1);
      case DEY -> r.y = r.result(r.y - 1);
      case INX -> r.x = r.result(r.x + 1);
      case INY -> r.y = r.result(r.y + 1);
      case TAX -> r.x = r.result(r.a);
      case TAY -> r.y = r.result(r.a);
      case TSX -> r.x = r.result(r.s);
      case TXA -> r.a = r.result(r.x);
      case TYA -> r.a = r.result(r.y);
      case TXS -> r.s = r.x;
      default -> {}
    }
  }

  /** Operations that take a byte from memory or the stack. */
  static void consume(Operation operation, Registers r, int value) {
    switch (operation) {
      case LDA, PLA -> r.a = r.result(value);
      case LDX -> r.x = r.result(value);
      case LDY -> r.y = r.result(value);
      case ORA -> r.a = r.result(r.a | value);
      case AND -> r.a = r.result(r.a & value);
      case EOR -> r.a = r.result(r.a ^ value);
      case ADC -> add(r, value);
      case SBC -> subtract(r, value);
      case CMP -> compare(r, r.a, value);
      case CPX -> compare(r, r.x, value);
      case CPY -> compare(r, r.y, value);
      case BIT -> {
        r.p = (r.p & ~(NEGATIVE | OVERFLOW)) | (value & (NEGATIVE | OVERFLOW));
        r.set(ZERO, (r.a & value) == 0);
      }
      case PLP, RTI -> r.p = value & ~(BREAK | UNUSED);
      default -> consumeUndocumented(operation, r, value);
    }
  }

  private static void consumeUndocumented(Operation operation, Registers r, int value) {
    switch (operation) {
      case LAX -> loadBoth(r, value);
      case LXA -> loadBoth(r, (r.a | FLOATING_BITS) & value);
      case LAS -> {
        r.s &= value;
        loadBoth(r, r.s);
      }
      case ANE -> r.a = r.result((r.a | FLOATING_BITS) & r.x & value);
      case ANC -> {
        r.a = r.result(r.a & value);
        r.set(CARRY, r.isSet(NEGATIVE));
      }
      case ALR -> r.a = shiftRight(r, r.a & value, 0);
      case ARR -> andThenRotate(r, value);
      case SBX -> r.x = compare(r, r.a & r.x, value);
      default -> {}
    }
  }

  /** The byte that a store or a push writes. */
  static int produce(Operation operation, Registers r) {
    return switch (operation) {
      case STX, SHX -> r.x;
      case STY, SHY -> r.y;
      case SAX, SHA -> r.a & r.x;
      case TAS -> {
        r.s = r.a & r.x;
        yield r.s;
      }
      case PHP -> r.p | BREAK | UNUSED;
      default -> r.a;
    };
  }

  /** Read-modify-write operations. The undocumented ones are two documented ones in a row. */
  static int modify(Operation operation, Registers r, int value) {
    int result =
        switch (operation) {
          case ASL, SLO -> shiftLeft(r, value, 0);
          case ROL, RLA -> shiftLeft(r, value, r.p & CARRY);
          case LSR, SRE -> shiftRight(r, value, 0);
          case ROR, RRA -> shiftRight(r, value, r.p & CARRY);
          case INC, ISC -> r.result(value + 1);
          default -> r.result(value - 1);
        };
    switch (operation) {
      case SLO -> r.a = r.result(r.a | result);
      case RLA -> r.a = r.result(r.a & result);
      case SRE -> r.a = r.result(r.a ^ result);
      case RRA -> add(r, result);
      case ISC -> subtract(r, result);
      case DCP -> compare(r, r.a, result);
      default -> {}
    }
    return result;
  }

  static boolean branches(Operation operation, Registers r) {
    return switch (operation) {
      case BPL -> !r.isSet(NEGATIVE);
      case BMI -> r.isSet(NEGATIVE);
      case BVC -> !r.isSet(OVERFLOW);
      case BVS -> r.isSet(OVERFLOW);
      case BCC -> !r.isSet(CARRY);
      case BCS -> r.isSet(CARRY);
      case BNE -> !r.isSet(ZERO);
      default -> r.isSet(ZERO);
    };
  }

  private static void loadBoth(Registers r, int value) {
    r.a = r.result(value);
    r.x = r.a;
  }

  private static int shiftLeft(Registers r, int value, int in) {
    r.p = (r.p & ~CARRY) | (value >> 7);
    return r.result((value << 1) | in);
  }

  private static int shiftRight(Registers r, int value, int in) {
    r.p = (r.p & ~CARRY) | (value & 1);
    return r.result((value >> 1) | (in << 7));
  }

  private static int compare(Registers r, int register, int value) {
    r.set(CARRY, register >= value);
    return r.result(register - value);
  }

  private static void add(Registers r, int value) {
    if (r.isSet(DECIMAL)) {
      addDecimal(r, value);
    } else {
      addBinary(r, value);
    }
  }

  private static void addBinary(Registers r, int value) {
    int sum = r.a + value + (r.p & CARRY);
    r.p = (r.p & ~(CARRY | OVERFLOW)) | (sum >> 8) | overflow(r.a, value, sum);
    r.a = r.result(sum);
  }

  private static int overflow(int one, int other, int sum) {
    return ((one ^ sum) & (other ^ sum) & 0x80) >> 1;
  }

  /** Z comes from the binary sum, and N and V from the sum before its high digit is adjusted. */
  private static void addDecimal(Registers r, int value) {
    int carry = r.p & CARRY;
    int low = (r.a & 0x0F) + (value & 0x0F) + carry;
    if (low > 9) {
      low = ((low + 6) & 0x0F) + 0x10;
    }
    int sum = (r.a & 0xF0) + (value & 0xF0) + low;
    r.p = (r.p & ~(NEGATIVE | OVERFLOW)) | (sum & NEGATIVE) | overflow(r.a, value, sum);
    r.set(ZERO, ((r.a + value + carry) & 0xFF) == 0);
    r.set(CARRY, sum >= 0xA0);
    r.a = (sum >= 0xA0 ? sum + 0x60 : sum) & 0xFF;
  }

  /** In decimal mode every flag still comes from the binary difference. */
  private static void subtract(Registers r, int value) {
    int before = r.a;
    int borrow = ~r.p & CARRY;
    addBinary(r, value ^ 0xFF);
    if (r.isSet(DECIMAL)) {
      int low = (before & 0x0F) - (value & 0x0F) - borrow;
      if (low < 0) {
        low = ((low - 6) & 0x0F) - 0x10;
      }
      int difference = (before & 0xF0) - (value & 0xF0) + low;
      r.a = (difference < 0 ? difference - 0x60 : difference) & 0xFF;
    }
  }

  /** ARR goes through the adder, which sets V and, in decimal mode, adjusts each digit. */
  private static void andThenRotate(Registers r, int value) {
    int masked = r.a & value;
    r.a = r.result((masked >> 1) | ((r.p & CARRY) << 7));
    r.set(OVERFLOW, ((masked ^ r.a) & 0x40) != 0);
    if (!r.isSet(DECIMAL)) {
      r.set(CARRY, masked >= 0x80);
      return;
    }
    if ((masked & 0x0F) >= 5) {
      r.a = (r.a & 0xF0) | ((r.a + 6) & 0x0F);
    }
    r.set(CARRY, masked >= 0x50);
    if (masked >= 0x50) {
      r.a = (r.a + 0x60) & 0xFF;
    }
  }
}
