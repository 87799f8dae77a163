package beebfx.store;

import beebfx.media.basic.BasicProgram;
import beebfx.media.tape.Tape;

/** Something that has been opened and can be given to a machine. */
public sealed interface Medium permits DiscFile, Medium.Cassette, Medium.Program {
  String name();

  /** How many bytes it keeps in memory before it is used. */
  int size();

  /** A tape. */
  record Cassette(String name, Tape tape) implements Medium {
    @Override
    public int size() {
      return tape.length() / 4;
    }
  }

  /** A BASIC program that came in a file of its own. */
  record Program(String name, BasicProgram program) implements Medium {
    @Override
    public int size() {
      return program.length();
    }
  }
}
