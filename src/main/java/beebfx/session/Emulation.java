package beebfx.session;

import beebfx.files.UserException;
import beebfx.machine.DiscDrives;
import beebfx.machine.Key;
import beebfx.machine.Machine;
import beebfx.rom.RomLibrary;
import beebfx.rom.RomSet;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One machine from power-on, with everything that presses its keys. One thread at a time. */
public final class Emulation {
  /**
   * Input is looked at this often, at fixed cycles, so a run does not depend on how it is cut up.
   */
  private static final int POLL_MILLIS = 1;

  private static final int TYPING_DELAY_MILLIS = 1000;
  private static final int LONGEST_BOOT_MILLIS = 1000;

  private static final int LONGEST_DISC_WORK_MILLIS = 30_000;

  private record Timed(long cycle, Key key, boolean down) {}

  private final Model model;
  private final RomSet roms;
  private final Machine machine;
  private final HeldKeys keys;
  private final Typist typist;
  private final HostKeys hostKeys;
  private final Queue<Timed> timed = new PriorityQueue<>(Comparator.comparingLong(Timed::cycle));

  private @Nullable Resampler sound;
  private boolean booting;
  private long bootEnd;

  public Emulation(Model model, RomSet roms) {
    this.model = model;
    this.roms = roms;
    machine = model.build(roms);
    keys = new HeldKeys(machine.keyboard());
    typist = new Typist(machine, keys);
    hostKeys = new HostKeys(machine, keys);
  }

  /** Builds what a launch asks for, and puts its discs in {@code discs}. */
  public static Emulation start(Launch launch, RomLibrary library, MountedDiscs discs)
      throws UserException {
    List<DiscFile> files = DiscFile.openAll(launch.discs());
    Path snapshot = launch.snapshot();
    Emulation emulation =
        snapshot == null
            ? new Emulation(launch.model(), launch.roms().resolve(library))
            : Snapshot.load(snapshot, launch.roms(), library);
    Machine machine = emulation.machine;
    emulation.typist.add(
        launch.typing(), machine.cycle() + machine.millisecondsToCycles(TYPING_DELAY_MILLIS));
    discs.attach(machine.drives());
    for (int drive = 0; drive < files.size(); drive++) {
      discs.insert(drive, files.get(drive));
    }
    if (launch.boot() && machine.drives().disc(0) != null) {
      emulation.boot();
    }
    return emulation;
  }

  public Model model() {
    return model;
  }

  public RomSet roms() {
    return roms;
  }

  public Machine machine() {
    return machine;
  }

  /** Sends sound to {@code sink}, or nowhere. */
  public void connectSound(@Nullable SampleSink sink) {
    sound =
        sink == null
            ? null
            : new Resampler(
                machine.cyclesPerSecond(), machine.soundCutoffHertz(), machine.cycle(), sink);
    machine.connectSound(sound);
  }

  /** SHIFT+BREAK. SHIFT is let go as soon as the drive starts, so it cannot disturb the program. */
  public void boot() {
    if (machine.cycle() > 0) {
      keys.press(keys.named(Key.BREAK));
      keys.release(keys.named(Key.BREAK));
    }
    if (!booting) {
      keys.press(keys.named(Key.SHIFT));
    }
    booting = true;
    bootEnd = machine.cycle() + machine.millisecondsToCycles(LONGEST_BOOT_MILLIS);
  }

  public void type(String text) throws UserException {
    typist.add(text, machine.cycle());
  }

  public boolean isTyping() {
    return typist.isBusy();
  }

  /** The cycle at which the typist last pressed or released a key. */
  public long lastTyped() {
    return typist.lastProgress();
  }

  /** Holds a key between two cycles. */
  public void hold(String name, long from, long until) throws UserException {
    Optional<Key> key = machine.keyboard().key(name);
    if (key.isEmpty()) {
      throw new UserException(
          "There is no BBC key called '" + name + "'; try a name such as A, SPACE, RETURN or F0.");
    }
    timed.add(new Timed(from, key.get(), true));
    timed.add(new Timed(Math.max(until, from + 1), key.get(), false));
  }

  public boolean hasKeysToHold() {
    return !timed.isEmpty();
  }

  /** Whether any key is still to be pressed or let go on the user's behalf. */
  public boolean hasInputPending() {
    return booting || isTyping() || hasKeysToHold();
  }

  /** ESCAPE and BREAK also stop the typist. */
  public void hostKey(KeyInput input) {
    if (input instanceof KeyInput.Press press
        && (press.name().equals(Key.ESCAPE) || press.name().equals(Key.BREAK))) {
      typist.cancel();
    }
    hostKeys.add(input);
  }

  public void runUntil(long end) {
    long interval = machine.millisecondsToCycles(POLL_MILLIS);
    while (machine.cycle() < end) {
      applyTimedKeys();
      long poll = (machine.cycle() / interval + 1) * interval;
      long nextKey = timed.isEmpty() ? Long.MAX_VALUE : timed.element().cycle();
      machine.runUntil(Math.min(end, Math.min(poll, nextKey)));
      if (machine.cycle() >= poll) {
        pollInput();
      }
      if (sound != null) {
        sound.advanceTo(machine.cycle());
      }
    }
  }

  /** Runs on until the drives have stopped, within reason, so that a save in progress is whole. */
  void finishDiscWork() {
    long limit = machine.cycle() + machine.millisecondsToCycles(LONGEST_DISC_WORK_MILLIS);
    DiscDrives drives = machine.drives();
    while ((drives.motorOn(0) || drives.motorOn(1)) && machine.cycle() < limit) {
      runUntil(machine.cycle() + machine.millisecondsToCycles(POLL_MILLIS));
    }
  }

  private void applyTimedKeys() {
    while (!timed.isEmpty() && timed.element().cycle() <= machine.cycle()) {
      Timed event = timed.remove();
      if (event.down()) {
        keys.press(event.key());
      } else {
        keys.release(event.key());
      }
    }
  }

  private void pollInput() {
    if (booting && (machine.drives().motorOn(0) || machine.cycle() >= bootEnd)) {
      booting = false;
      keys.release(keys.named(Key.SHIFT));
    }
    typist.poll();
    hostKeys.poll();
  }
}
