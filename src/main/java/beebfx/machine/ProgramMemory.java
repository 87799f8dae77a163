package beebfx.machine;

import beebfx.media.basic.BasicProgram;
import java.util.Optional;

/** The BASIC program in a machine. */
public interface ProgramMemory {
  /** Empty if what is there is not a whole program. */
  Optional<BasicProgram> program();

  /** How many bytes a program may have. */
  int room();

  /** Does what LOAD would. Only while BASIC is at its prompt, and only if there is room. */
  void load(BasicProgram program);
}
