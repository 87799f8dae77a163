package beebfx.machine.bbc;

import beebfx.cpu.Bus;
import beebfx.cpu.Cpu6502;
import beebfx.cpu.Opcode;
import beebfx.cpu.Operation;
import beebfx.machine.Console;
import beebfx.machine.RomJumps;
import beebfx.rom.Rom;
import beebfx.state.StateExchange;
import beebfx.state.Stateful;

/** The processor's bus and clock: who answers each address, and how long each cycle lasts. */
final class BbcBus implements Bus, Stateful {
  private static final int FRED = 0xFC00;
  private static final int SHEILA = 0xFE00;
  private static final int IO_SIZE = 0x300;

  /** What FRED and JIM give with nothing on the 1 MHz bus. */
  private static final int EMPTY_EXPANSION = 0xFF;

  private final Memory memory;
  private final MosConsole console;
  private final Video video;
  private final Sheila sheila;
  private final Cpu6502 cpu = new Cpu6502(this);

  /** The cycle now running; between runs, the one about to. */
  private long now;

  /** The processor can run alone until this cycle. */
  private long deadline;

  private boolean resetHeld;

  // Only for watching; the machine itself never depends on them.
  private int lastInstruction = 0xFFFF;
  private RomJumps romJumps = (rom, address) -> {};

  BbcBus(Memory memory) {
    this.memory = memory;
    console = new MosConsole(memory, cpu.registers());
    sheila = new Sheila(memory, console::sentToPrinter);
    video = sheila.video();
    cpu.reset();
  }

  long now() {
    return now;
  }

  Cpu6502 cpu() {
    return cpu;
  }

  Console console() {
    return console;
  }

  Sheila sheila() {
    return sheila;
  }

  /** Every device is left up to date, so that it can be looked at or saved. */
  void runUntil(long end) {
    // Drawing may have been turned on since the last run.
    catchUpAll();
    runLazilyUntil(end);
    catchUpAll();
  }

  void runLazilyUntil(long end) {
    while (now < end) {
      deadline = Math.min(end, sheila.nextDeadline());
      if (resetHeld) {
        now = Math.max(now + 1, deadline);
      }
      while (now < deadline) {
        cpu.tick();
        now++;
      }
      sheila.catchUpDue(now);
      driveInterrupts();
    }
  }

  /** Also renews every deadline, which a change from outside may have brought forward. */
  void catchUpAll() {
    sheila.catchUpAll(now);
    driveInterrupts();
  }

  private void driveInterrupts() {
    cpu.setIrq(sheila.irq());
    cpu.setNmi(sheila.nmi());
  }

  boolean resetHeld() {
    return resetHeld;
  }

  /** BREAK pulls the reset line for as long as it is held. */
  void holdReset(boolean held) {
    if (held || resetHeld) {
      sheila.reset();
      console.reset();
      driveInterrupts();
      cpu.reset();
    }
    resetHeld = held;
  }

  @Override
  public int readOpcode(int address) {
    console.watch(address);
    if (address >> Memory.QUARTER_BITS > lastInstruction >> Memory.QUARTER_BITS
        && address >= Memory.RAM_SIZE) {
      enteredFromBelow(address);
    }
    lastInstruction = address;
    return read(address);
  }

  private void enteredFromBelow(int address) {
    Operation last = Opcode.NMOS.get(memory.read(lastInstruction)).operation();
    Rom rom = memory.romAt(address);
    if (rom != null && (last == Operation.JSR || last == Operation.JMP)) {
      romJumps.jumped(rom, address);
    }
  }

  void watchRomJumps(RomJumps listener) {
    romJumps = listener;
  }

  @Override
  public int read(int address) {
    return isIo(address) ? readIo(address) : memory.read(address);
  }

  @Override
  public void write(int address, int value) {
    if (address < Memory.RAM_SIZE) {
      // The video circuit has the first half of each cycle, so it sees the old byte.
      if (video.mayFetch(address)) {
        video.runTo(now + 1);
      }
      memory.writeRam(address, value);
    } else if (isIo(address)) {
      writeIo(address, value);
    } else {
      memory.writeSideways(address, value);
    }
  }

  void poke(int address, int value) {
    if (!isIo(address)) {
      write(address, value);
    }
  }

  int peek(int address) {
    if (!isIo(address)) {
      return memory.read(address);
    }
    return address < SHEILA ? EMPTY_EXPANSION : sheila.peek(address & 0xFF);
  }

  private static boolean isIo(int address) {
    return (char) (address - FRED) < IO_SIZE;
  }

  private int readIo(int address) {
    stretch(address);
    int value = address < SHEILA ? EMPTY_EXPANSION : sheila.read(address & 0xFF, now);
    endIo();
    return value;
  }

  private void writeIo(int address, int value) {
    stretch(address);
    if (address >= SHEILA) {
      sheila.write(address & 0xFF, value, now);
    }
    endIo();
  }

  /** A slow device needs one whole 1 MHz cycle, which takes two or three of ours by phase. */
  private void stretch(int address) {
    if (address < SHEILA || Sheila.isSlow(address & 0xFF)) {
      now += 1 + (now & 1);
      sheila.catchUpDue(now);
      driveInterrupts();
    }
  }

  /** An access moves the interrupt lines only as its cycle ends, too late for that cycle's poll. */
  private void endIo() {
    deadline = now;
  }

  @Override
  public void exchange(StateExchange state) {
    if (!state.restoring()) {
      catchUpAll();
    }
    now = state.value("cycle", now);
    resetHeld = state.value("resetHeld", resetHeld);
    state.part("cpu", cpu);
    state.part("memory", memory);
    state.part("console", console);
    sheila.exchange(state);
    if (state.restoring()) {
      catchUpAll();
    }
  }
}
