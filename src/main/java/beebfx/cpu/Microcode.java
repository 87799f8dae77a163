package beebfx.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Composes the cycles of every instruction from its address mode and its kind of access. */
final class Microcode {
  /** Sequences beyond the 256 opcodes. */
  static final int INTERRUPT = 0x100;

  static final int RESET = 0x101;

  /** Room for the seven cycles that can follow an opcode, and for the next fetch. */
  static final int STRIDE = 8;

  /** Indexed by sequence times {@link #STRIDE} plus cycle. Unused places fetch the next opcode. */
  static final Step[] STEPS = new Step[(RESET + 1) * STRIDE];

  /** Indexed by sequence. */
  static final Operation[] OPERATIONS = new Operation[RESET + 1];

  static {
    Arrays.fill(STEPS, Step.FETCH);
    for (int code = 0; code < INTERRUPT; code++) {
      Opcode opcode = Opcode.NMOS.get(code);
      define(code, opcode.operation(), steps(opcode));
    }
    define(INTERRUPT, Operation.NOP, interruptAfter(Step.IDLE));
    // A reset is an interrupt whose three pushes are reads.
    define(
        RESET,
        Operation.NOP,
        List.of(
            Step.IDLE,
            Step.IDLE,
            Step.STACK_SKIP,
            Step.STACK_SKIP,
            Step.STACK_SKIP,
            Step.VECTOR_LOW,
            Step.VECTOR_HIGH));
  }

  private Microcode() {}

  private static void define(int sequence, Operation operation, List<Step> steps) {
    OPERATIONS[sequence] = operation;
    for (int cycle = 0; cycle < steps.size(); cycle++) {
      STEPS[sequence * STRIDE + cycle] = steps.get(cycle);
    }
  }

  private static List<Step> steps(Opcode opcode) {
    AddressMode mode = opcode.mode();
    return switch (opcode.operation()) {
      case BRK -> interruptAfter(Step.SKIP_BYTE);
      case JAM -> List.of(Step.IDLE, Step.JAMMED);
      case JMP ->
          mode == AddressMode.ABSOLUTE
              ? List.of(Step.ADDRESS_LOW, Step.JUMP)
              : List.of(Step.ADDRESS_LOW, Step.ADDRESS_HIGH, Step.POINTER_LOW, Step.JUMP_INDIRECT);
      case JSR ->
          List.of(
              Step.ADDRESS_LOW, Step.STACK_IDLE, Step.PUSH_PC_HIGH, Step.PUSH_PC_LOW, Step.JUMP);
      case RTS ->
          List.of(Step.IDLE, Step.STACK_IDLE, Step.PULL_PC_LOW, Step.PULL_PC_HIGH, Step.SKIP_BYTE);
      case RTI ->
          List.of(Step.IDLE, Step.STACK_IDLE, Step.PULL, Step.PULL_PC_LOW, Step.PULL_PC_HIGH);
      case PHA, PHP -> List.of(Step.IDLE, Step.PUSH);
      case PLA, PLP -> List.of(Step.IDLE, Step.STACK_IDLE, Step.PULL);
      case STA, STX, STY, SAX -> access(mode, Step.FIX_PAGE, Step.WRITE);
      case SHA, SHX, SHY, TAS -> access(mode, Step.FIX_PAGE, Step.WRITE_MASKED_BY_PAGE);
      case ASL, LSR, ROL, ROR, INC, DEC, SLO, SRE, RLA, RRA, ISC, DCP ->
          access(mode, Step.FIX_PAGE, Step.READ_OLD, Step.WRITE_OLD, Step.WRITE_NEW);
      default -> access(mode, Step.READ_OR_FIX_PAGE, Step.READ);
    };
  }

  private static List<Step> interruptAfter(Step first) {
    return List.of(
        first,
        Step.PUSH_PC_HIGH,
        Step.CHOOSE_VECTOR,
        Step.PUSH_STATUS,
        Step.VECTOR_LOW,
        Step.VECTOR_HIGH);
  }

  /** The steps that form the address, then those that use it. */
  private static List<Step> access(AddressMode mode, Step fixPage, Step... use) {
    return switch (mode) {
      case IMPLIED -> List.of(Step.IMPLIED);
      case ACCUMULATOR -> List.of(Step.ACCUMULATOR);
      case IMMEDIATE -> List.of(Step.IMMEDIATE);
      case RELATIVE -> List.of(Step.BRANCH, Step.BRANCH_TAKEN, Step.BRANCH_FIX_PAGE);
      case ZERO_PAGE -> around(List.of(), use);
      case ZERO_PAGE_X -> around(List.of(Step.ZERO_PAGE_PLUS_X), use);
      case ZERO_PAGE_Y -> around(List.of(Step.ZERO_PAGE_PLUS_Y), use);
      case ABSOLUTE -> around(List.of(Step.ADDRESS_HIGH), use);
      case ABSOLUTE_X -> around(List.of(Step.ADDRESS_HIGH_PLUS_X, fixPage), use);
      case ABSOLUTE_Y -> around(List.of(Step.ADDRESS_HIGH_PLUS_Y, fixPage), use);
      case INDIRECT_X ->
          around(List.of(Step.ZERO_PAGE_PLUS_X, Step.POINTER_LOW, Step.POINTER_HIGH), use);
      case INDIRECT_Y -> around(List.of(Step.POINTER_LOW, Step.POINTER_HIGH_PLUS_Y, fixPage), use);
      case INDIRECT -> throw new IllegalArgumentException("only JMP is indirect");
    };
  }

  private static List<Step> around(List<Step> addressing, Step[] use) {
    List<Step> steps = new ArrayList<>();
    steps.add(Step.ADDRESS_LOW);
    steps.addAll(addressing);
    steps.addAll(Arrays.asList(use));
    return steps;
  }
}
