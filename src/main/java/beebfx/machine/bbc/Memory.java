package beebfx.machine.bbc;

import beebfx.rom.Rom;
import beebfx.rom.RomSet;
import beebfx.state.StateExchange;
import beebfx.state.Stateful;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** 32K of RAM, sixteen sideways banks at &8000, and the operating system at &C000. */
final class Memory implements Stateful {
  static final int RAM_SIZE = 0x8000;

  /** An address shifted right by this is its 16K quarter of the map. */
  static final int QUARTER_BITS = 14;

  private static final int BANK = Rom.BANK_SIZE;
  private static final int SIDEWAYS_QUARTER = 2;
  private static final int FIRST_BANK_AT = 0x10000;

  /** The processor's 64K, with the sideways banks after it. */
  private final byte[] bytes = new byte[FIRST_BANK_AT + RomSet.BANKS * BANK];

  /** What to add to an address in each 16K quarter to find it in {@link #bytes}. */
  private final int[] offsets = new int[4];

  private final Rom os;

  /** Null where a bank is RAM. */
  private final @Nullable Rom[] sideways = new Rom[RomSet.BANKS];

  private int selectedBank;

  Memory(RomSet roms) {
    os = roms.os();
    // Real RAM mostly wakes as &FF, which Eagle Empire relies on. Clogger needs page zero clear.
    Arrays.fill(bytes, 0x100, RAM_SIZE, (byte) 0xFF);
    System.arraycopy(roms.os().bank(), 0, bytes, RAM_SIZE + BANK, BANK);
    for (Map.Entry<Integer, Rom> fitted : roms.sideways().entrySet()) {
      sideways[fitted.getKey()] = fitted.getValue();
      System.arraycopy(fitted.getValue().bank(), 0, bytes, bankAt(fitted.getKey()), BANK);
    }
    selectBank(0);
  }

  private static int bankAt(int bank) {
    return FIRST_BANK_AT + bank * BANK;
  }

  void selectBank(int value) {
    selectedBank = value % RomSet.BANKS;
    offsets[SIDEWAYS_QUARTER] = bankAt(selectedBank) - RAM_SIZE;
  }

  int read(int address) {
    return bytes[address + offsets[address >> QUARTER_BITS]] & 0xFF;
  }

  /** The ROM at an address above RAM, or null for sideways RAM. */
  @Nullable Rom romAt(int address) {
    return address >> QUARTER_BITS == SIDEWAYS_QUARTER ? sideways[selectedBank] : os;
  }

  int readRam(int address) {
    return bytes[address] & 0xFF;
  }

  int readRamWord(int address) {
    return readRam(address) | (readRam(address + 1) << 8);
  }

  void writeRam(int address, int value) {
    bytes[address] = (byte) value;
  }

  /** A write above RAM, which is lost unless it meets sideways RAM. */
  void writeSideways(int address, int value) {
    if (address >> QUARTER_BITS == SIDEWAYS_QUARTER && sideways[selectedBank] == null) {
      bytes[address + offsets[SIDEWAYS_QUARTER]] = (byte) value;
    }
  }

  @Override
  public void exchange(StateExchange state) {
    exchangeRange(state, "ram", 0, RAM_SIZE);
    for (int bank = 0; bank < RomSet.BANKS; bank++) {
      if (sideways[bank] == null) {
        exchangeRange(state, "bank" + bank, bankAt(bank), BANK);
      }
    }
    selectBank(state.index("selectedBank", selectedBank, RomSet.BANKS));
  }

  private void exchangeRange(StateExchange state, String name, int from, int length) {
    byte[] range = Arrays.copyOfRange(bytes, from, from + length);
    state.array(name, range);
    System.arraycopy(range, 0, bytes, from, length);
  }
}
