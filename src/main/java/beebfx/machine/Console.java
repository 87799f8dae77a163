package beebfx.machine;

import java.util.function.IntConsumer;

/** The operating system's character streams, watched from outside without disturbing them. */
public interface Console {
  /** Calls {@code listener} with each printable character or newline that is written. */
  void onPrint(IntConsumer listener);

  /** A number that changes whenever the operating system accepts a key press. */
  int keysAccepted();

  /** Whether interrupts are on, without which no key is noticed. */
  boolean isListening();

  /** Whether the type-ahead buffer can take another key. */
  boolean hasRoom();

  /** Whether BASIC is waiting for a command, with no input left to read. */
  boolean atPrompt();
}
