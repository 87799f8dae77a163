package beebfx.cpu;

/** What the processor is wired to. Each call is one cycle. */
public interface Bus {
  int read(int address);

  void write(int address, int value);

  /** Reads the opcode of an instruction that will run, rather than give way to an interrupt. */
  default int readOpcode(int address) {
    return read(address);
  }
}
