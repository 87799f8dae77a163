package beebfx.machine;

import beebfx.rom.Rom;

/** Hears of each jump or call that a program in RAM makes into a ROM. */
@FunctionalInterface
public interface RomJumps {
  void jumped(Rom rom, int address);
}
