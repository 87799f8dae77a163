package beebfx.cpu;

import beebfx.state.StateExchange;
import beebfx.state.Stateful;

/**
 * The NMOS 6502. Each {@link #tick} is one read or write on the {@link Bus}, dummy accesses
 * included, and the processor can be saved between any two.
 *
 * <p>Pins: IRQ and NMI count for a cycle if they are set before it or during its bus access. RES is
 * {@link #reset}. SYNC is {@link #atInstructionStart}. RDY and SO are not modelled.
 */
public final class Cpu6502 implements Stateful {
  private static final int STACK = 0x100;
  private static final int NMI_VECTOR = 0xFFFA;
  private static final int RESET_VECTOR = 0xFFFC;
  private static final int IRQ_VECTOR = 0xFFFE;

  /** IRQ shares its bit with the I flag, so that P masks {@link #requests} directly. */
  private static final int IRQ = Registers.INTERRUPT_DISABLE;

  private static final int NMI = 0x100;

  private final Bus bus;
  private final Registers r = new Registers();

  /** The opcode being run, or {@link Microcode#INTERRUPT} or {@link Microcode#RESET}. */
  private int sequence;

  /** Where in {@link Microcode#STEPS} the next cycle is. */
  private int next;

  private int address;
  private int data;
  private boolean pageCrossed;
  private int requests;
  private boolean nmiLine;
  private boolean nmiDeferred;

  /** Whether an interrupt was wanted at the end of each recent cycle; bit 0 is the latest. */
  private int polls;

  /** Starts as if between two instructions; call {@link #reset} to go through the vector. */
  public Cpu6502(Bus bus) {
    this.bus = bus;
    finish();
  }

  public Registers registers() {
    return r;
  }

  /** Abandons the current instruction and starts the seven-cycle reset sequence. */
  public void reset() {
    begin(Microcode.RESET);
    address = RESET_VECTOR;
    requests &= ~NMI;
  }

  public void setIrq(boolean asserted) {
    requests = asserted ? requests | IRQ : requests & ~IRQ;
  }

  public void setNmi(boolean asserted) {
    if (asserted && !nmiLine) {
      requests |= NMI;
    }
    nmiLine = asserted;
  }

  public boolean atInstructionStart() {
    return Microcode.STEPS[next] == Step.FETCH;
  }

  /** At the start of an instruction: whether an interrupt will be taken instead. */
  public boolean interruptDue() {
    return (polls & 0b10) != 0;
  }

  /** Whether a JAM opcode has stopped the processor. Only a reset starts it again. */
  public boolean jammed() {
    return Microcode.STEPS[next] == Step.JAMMED;
  }

  public void tick() {
    switch (Microcode.STEPS[next++]) {
      case FETCH -> fetch();
      case IMPLIED -> {
        bus.read(r.pc);
        Alu.implied(operation(), r);
      }
      case ACCUMULATOR -> {
        bus.read(r.pc);
        r.a = Alu.modify(operation(), r, r.a);
      }
      case IMMEDIATE -> Alu.consume(operation(), r, nextByte());

      case ADDRESS_LOW -> address = nextByte();
      case ADDRESS_HIGH -> address |= nextByte() << 8;
      case ADDRESS_HIGH_PLUS_X -> index(nextByte(), address + r.x);
      case ADDRESS_HIGH_PLUS_Y -> index(nextByte(), address + r.y);
      case ZERO_PAGE_PLUS_X -> indexZeroPage(r.x);
      case ZERO_PAGE_PLUS_Y -> indexZeroPage(r.y);
      case POINTER_LOW, READ_OLD -> data = bus.read(address);
      case POINTER_HIGH -> address = (pointerHigh() << 8) | data;
      case POINTER_HIGH_PLUS_Y -> index(pointerHigh(), data + r.y);
      case READ_OR_FIX_PAGE -> readOrFixPage();
      case FIX_PAGE -> fixPage();

      case READ -> Alu.consume(operation(), r, bus.read(address));
      case WRITE -> bus.write(address, Alu.produce(operation(), r));
      case WRITE_MASKED_BY_PAGE -> writeMaskedByPage();
      case WRITE_OLD -> bus.write(address, data);
      case WRITE_NEW -> bus.write(address, Alu.modify(operation(), r, data));

      case BRANCH -> branch();
      case BRANCH_TAKEN -> takeBranch();
      case BRANCH_FIX_PAGE -> fixBranchPage();
      case JUMP -> r.pc = (bus.read(r.pc) << 8) | address;
      case JUMP_INDIRECT -> r.pc = (pointerHigh() << 8) | data;

      case IDLE -> bus.read(r.pc);
      case SKIP_BYTE -> nextByte();
      case STACK_IDLE -> bus.read(STACK | r.s);
      case STACK_SKIP -> {
        bus.read(STACK | r.s);
        r.s = (r.s - 1) & 0xFF;
      }
      case PUSH -> push(Alu.produce(operation(), r));
      case PULL -> Alu.consume(operation(), r, pull());
      case PUSH_PC_HIGH -> push(r.pc >> 8);
      case PUSH_PC_LOW -> push(r.pc & 0xFF);
      case PULL_PC_LOW -> data = pull();
      case PULL_PC_HIGH -> r.pc = (pull() << 8) | data;

      case CHOOSE_VECTOR -> pushPcLowAndChooseVector();
      case PUSH_STATUS -> pushStatus();
      case VECTOR_LOW -> readVectorLow();
      case VECTOR_HIGH -> readVectorHigh();
      case JAMMED -> {
        bus.read(0xFFFF);
        next--;
      }
    }
    polls = (polls << 1) | (-(requests & ~r.p) >>> 31);
  }

  /** An instruction's last cycle but one decides whether an interrupt follows it. */
  private void fetch() {
    if (interruptDue()) {
      begin(Microcode.INTERRUPT);
      bus.read(r.pc);
    } else {
      begin(bus.readOpcode(r.pc));
      r.pc = (r.pc + 1) & 0xFFFF;
    }
  }

  private void begin(int newSequence) {
    sequence = newSequence;
    next = newSequence * Microcode.STRIDE;
  }

  /** Skips the rest of the instruction. */
  private void finish() {
    next |= Microcode.STRIDE - 1;
  }

  private Operation operation() {
    return Microcode.OPERATIONS[sequence];
  }

  private int nextByte() {
    int value = bus.read(r.pc);
    r.pc = (r.pc + 1) & 0xFFFF;
    return value;
  }

  /** The carry from the low byte reaches the high byte a cycle late. */
  private void index(int page, int low) {
    address = (page << 8) | (low & 0xFF);
    pageCrossed = low > 0xFF;
  }

  private void indexZeroPage(int offset) {
    bus.read(address);
    address = (address + offset) & 0xFF;
  }

  /** A pointer never crosses a page: that is the JMP (&xxFF) fault, and zero page's wrap. */
  private int pointerHigh() {
    return bus.read((address & 0xFF00) | ((address + 1) & 0xFF));
  }

  private void readOrFixPage() {
    if (pageCrossed) {
      fixPage();
    } else {
      Alu.consume(operation(), r, bus.read(address));
      finish();
    }
  }

  private void fixPage() {
    bus.read(address);
    if (pageCrossed) {
      address = (address + 0x100) & 0xFFFF;
    }
  }

  /** The value meets the incremented page inside the chip, and on a crossing becomes the page. */
  private void writeMaskedByPage() {
    int value = Alu.produce(operation(), r) & ((address >> 8) + (pageCrossed ? 0 : 1));
    bus.write(pageCrossed ? (value << 8) | (address & 0xFF) : address, value);
  }

  private void branch() {
    data = nextByte();
    if (!Alu.branches(operation(), r)) {
      finish();
    }
  }

  private void takeBranch() {
    bus.read(r.pc);
    address = (r.pc + (byte) data) & 0xFFFF;
    r.pc = (r.pc & 0xFF00) | (address & 0xFF);
    // A branch never polls in its second cycle, so a taken one can delay an interrupt.
    polls >>= 1;
    if (r.pc == address) {
      finish();
    }
  }

  private void fixBranchPage() {
    bus.read(r.pc);
    r.pc = address;
    // Either the first cycle's poll or the third's is enough.
    polls |= polls >> 1;
  }

  private void push(int value) {
    bus.write(STACK | r.s, value);
    r.s = (r.s - 1) & 0xFF;
  }

  private int pull() {
    r.s = (r.s + 1) & 0xFF;
    return bus.read(STACK | r.s);
  }

  /** An NMI latched by the end of this cycle takes over the sequence, even from BRK. */
  private void pushPcLowAndChooseVector() {
    push(r.pc & 0xFF);
    address = (requests & NMI) != 0 ? NMI_VECTOR : IRQ_VECTOR;
  }

  private void pushStatus() {
    push(r.p | Registers.UNUSED | (sequence == Microcode.INTERRUPT ? 0 : Registers.BREAK));
  }

  private void readVectorLow() {
    data = bus.read(address);
    r.p |= Registers.INTERRUPT_DISABLE;
    // The latch is held clear here; a fresh edge survives only if the line stays asserted.
    nmiDeferred = (requests & NMI) != 0 && address != NMI_VECTOR;
    requests &= ~NMI;
  }

  private void readVectorHigh() {
    r.pc = (bus.read(address + 1) << 8) | data;
    if (nmiDeferred && nmiLine) {
      requests |= NMI;
    }
    // The handler's first instruction always runs.
    polls = 0;
  }

  @Override
  public void exchange(StateExchange state) {
    r.exchange(state);
    sequence = state.index("sequence", sequence, Microcode.OPERATIONS.length);
    int step = state.index("step", next % Microcode.STRIDE, Microcode.STRIDE);
    next = sequence * Microcode.STRIDE + step;
    address = state.index("address", address, 0x10000);
    data = state.index("data", data, 0x100);
    pageCrossed = state.value("pageCrossed", pageCrossed);
    boolean irq = state.value("irq", (requests & IRQ) != 0);
    boolean nmiLatched = state.value("nmiLatched", (requests & NMI) != 0);
    requests = (irq ? IRQ : 0) | (nmiLatched ? NMI : 0);
    nmiLine = state.value("nmiLine", nmiLine);
    nmiDeferred = state.value("nmiDeferred", nmiDeferred);
    polls = state.value("polls", polls & 0b11);
  }
}
