package beebfx.session;

import beebfx.files.UserException;
import beebfx.machine.Console;
import beebfx.machine.Machine;
import beebfx.machine.ProgramMemory;
import beebfx.media.basic.BasicProgram;
import beebfx.media.basic.BbcText;
import beebfx.media.basic.Listing;
import beebfx.media.basic.TextFile;

/**
 * Puts text straight into the type-ahead buffer, which is far quicker than pressing keys. It gives
 * a line at a time, so a program that empties the buffer between inputs loses nothing.
 */
final class Paster {
  /** BASIC stops taking a line's characters after this many. */
  private static final int LONGEST_INPUT = 238;

  private final Machine machine;
  private String text = "";
  private int next;
  private long lastProgress;

  Paster(Machine machine) {
    this.machine = machine;
  }

  /** A listing that could not be typed is tokenised and merged into the program in memory. */
  void paste(String hostText) throws UserException {
    if (hostText.length() > TextFile.SIZE_LIMIT) {
      throw new UserException("That is too much to paste: the limit is 1 MiB.");
    }
    String bbc = BbcText.fromHost(hostText, "The pasted text").replace('\t', ' ');
    boolean typable =
        bbc.lines().allMatch(line -> line.length() <= LONGEST_INPUT && line.matches("[ -~]*"));
    if (typable) {
      text = text.substring(next) + bbc.replace('\n', '\r');
      next = 0;
      lastProgress = machine.cycle();
    } else if (machine.console().atPrompt() && Listing.hasLineNumbers(hostText)) {
      BasicProgram pasted = Listing.parse(hostText, "The pasted text");
      ProgramMemory basic = machine.basic();
      load(
          basic,
          basic.program().map(present -> present.mergedWith(pasted)).orElse(pasted),
          "The pasted text");
    } else {
      throw new UserException(
          "The pasted text has a control code or a line over "
              + LONGEST_INPUT
              + " characters, so it can only go in as a numbered listing at BASIC's prompt.");
    }
  }

  static void load(ProgramMemory basic, BasicProgram program, String name) throws UserException {
    if (program.bytes().length >= basic.room()) {
      throw new UserException(
          name
              + " needs "
              + program.bytes().length
              + " bytes, and BASIC has room for "
              + basic.room()
              + "; shorten it.");
    }
    basic.load(program);
  }

  void cancel() {
    text = "";
    next = 0;
  }

  boolean isBusy() {
    return next < text.length();
  }

  /** Whether the machine is taking the text, rather than ignoring it. */
  boolean isFlowing() {
    return isBusy() && machine.cycle() - lastProgress < machine.millisecondsToCycles(2000);
  }

  int percentDone() {
    return isBusy() ? (int) (100L * next / text.length()) : 100;
  }

  void poll() {
    Console console = machine.console();
    while (isBusy() && console.isListening() && console.hasRoom()) {
      if (next > 0 && text.charAt(next - 1) == '\r' && console.hasKeysWaiting()) {
        return;
      }
      console.insertKey(text.charAt(next++));
      lastProgress = machine.cycle();
    }
  }
}
