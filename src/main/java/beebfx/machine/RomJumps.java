package beebfx.machine;

import beebfx.rom.Rom;

/** Hears of each jump or call into a ROM from lower in the memory map. */
@FunctionalInterface
public interface RomJumps {
  void jumped(Rom rom, int address);
}
