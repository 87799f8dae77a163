package beebfx.store;

import beebfx.media.basic.BasicProgram;
import beebfx.media.tape.Tape;

/** Something that has been opened and can be given to a machine. */
public sealed interface Medium permits DiscFile, Medium.Cassette, Medium.Program {
  String name();

  /** A tape. */
  record Cassette(String name, Tape tape) implements Medium {}

  /** A BASIC program that came in a file of its own. */
  record Program(String name, BasicProgram program) implements Medium {}
}
