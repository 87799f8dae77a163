package beebfx.machine.bbc;

import beebfx.machine.ProgramMemory;
import beebfx.media.basic.BasicProgram;
import java.util.Arrays;
import java.util.Optional;

/** The program in BASIC's memory, found through its documented pointers. */
final class BasicMemory implements ProgramMemory {
  private static final int LOMEM = 0x00;
  private static final int VARTOP = 0x02;
  private static final int HIMEM = 0x06;
  private static final int TOP = 0x12;
  private static final int PAGE = 0x18;

  // The heads of the lists of variables, which a new program must not inherit.
  private static final int VARIABLE_LISTS = 0x480;
  private static final int VARIABLE_LISTS_END = 0x500;

  private final BbcBus bus;
  private final Memory memory;

  BasicMemory(BbcBus bus, Memory memory) {
    this.bus = bus;
    this.memory = memory;
  }

  private int page() {
    return memory.readRam(PAGE) << 8;
  }

  @Override
  public Optional<BasicProgram> program() {
    byte[] bytes = new byte[Math.max(0, Memory.RAM_SIZE - page())];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) memory.readRam(page() + i);
    }
    return BasicProgram.parse(bytes)
        .flatMap(found -> BasicProgram.parse(Arrays.copyOf(bytes, found.length())));
  }

  @Override
  public int room() {
    return Math.min(Memory.RAM_SIZE, memory.readRamWord(HIMEM)) - page();
  }

  @Override
  public void load(BasicProgram program) {
    byte[] bytes = program.bytes();
    for (int i = 0; i < bytes.length; i++) {
      bus.poke(page() + i, bytes[i] & 0xFF);
    }
    int top = page() + program.length();
    for (int pointer : new int[] {TOP, LOMEM, VARTOP}) {
      bus.poke(pointer, top & 0xFF);
      bus.poke(pointer + 1, top >> 8);
    }
    for (int address = VARIABLE_LISTS; address < VARIABLE_LISTS_END; address++) {
      bus.poke(address, 0);
    }
  }
}
