package beebfx.session;

import beebfx.files.UserException;
import beebfx.machine.DiscDrives;
import beebfx.machine.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The thread that owns the machine in the window, and runs it in step with the wall clock. Commands
 * reach it by a queue; pictures, sound and status leave by buffers. Nobody waits for anybody.
 */
public final class LiveSession implements AutoCloseable {
  private static final long SLICE_NANOS = 2_000_000;
  private static final int FULL_SPEED_SLICE_MILLIS = 40;
  private static final long STATUS_NANOS = 20_000_000;

  /** Discs are saved once the controller has rested this long, so between files, not sectors. */
  private static final int DISC_REST_MILLIS = 300;

  /** Something to do on the machine's thread. */
  @FunctionalInterface
  public interface Command {
    void apply(Controls controls) throws UserException;
  }

  private final Controls controls;
  private final SampleSink sound;
  private final Consumer<String> problems;
  private final BlockingQueue<Command> commands = new LinkedBlockingQueue<>();
  private final FrameExchange frames = new FrameExchange();
  private final SpeedMeter meter = new SpeedMeter();
  private final Thread thread = new Thread(this::work, "machine");

  private volatile Status status = Status.OFF;
  private volatile boolean closing;

  private @Nullable Emulation connected;
  private @Nullable Pacer pacer;
  private long discBusyAt;
  private long statusAt = System.nanoTime();

  /**
   * Takes over {@code controls}, which the caller must not touch again.
   *
   * @param problems told, on the machine's thread, why a command failed
   */
  public LiveSession(Controls controls, SampleSink sound, Consumer<String> problems) {
    this.controls = controls;
    this.sound = sound;
    this.problems = problems;
    publishStatus();
  }

  public void start() {
    thread.start();
  }

  public void submit(Command command) {
    commands.add(command);
  }

  public FrameExchange frames() {
    return frames;
  }

  public Status status() {
    return status;
  }

  /** Stops the machine and returns once its discs are saved. */
  @Override
  public void close() {
    closing = true;
    submit(ignored -> {});
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    try {
      while (!closing) {
        Command command = commands.poll(runSlice(), TimeUnit.NANOSECONDS);
        for (; command != null; command = commands.poll()) {
          obey(command);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      finishWriting();
      controls.discs().flush();
    }
  }

  /** Quitting in the middle of a SAVE would leave the catalogue naming data that never came. */
  private void finishWriting() {
    Emulation emulation = controls.emulation();
    if (emulation != null) {
      emulation.connectSound(null);
      emulation.finishDiscWork();
    }
  }

  private void obey(Command command) {
    try {
      command.apply(controls);
    } catch (UserException refusal) {
      problems.accept(refusal.line());
    }
    publishStatus();
  }

  /** Runs whatever is due, and returns how many nanoseconds there are to spare. */
  private long runSlice() {
    Emulation emulation = controls.emulation();
    if (emulation == null || controls.isPaused()) {
      pacer = null;
      controls.discs().saveChanges();
      return Long.MAX_VALUE;
    }
    connect(emulation);
    Machine machine = emulation.machine();
    long before = machine.cycle();
    boolean fullSpeed = controls.wantsFullSpeed();
    emulation.runUntil(fullSpeed ? unpaced(emulation) : paced(emulation));

    long nanos = System.nanoTime();
    meter.add((double) (machine.cycle() - before) / machine.cyclesPerSecond(), nanos);
    saveWhenRested(machine);
    if (nanos - statusAt >= STATUS_NANOS) {
      statusAt = nanos;
      publishStatus();
    }
    return fullSpeed ? 0 : SLICE_NANOS;
  }

  private void connect(Emulation emulation) {
    if (!emulation.equals(connected)) {
      connected = emulation;
      pacer = null;
      discBusyAt = 0;
      emulation.machine().screen().setDrawing(true);
      emulation.machine().screen().onFrame(frames::publish);
      meter.restart(System.nanoTime());
    }
  }

  private long paced(Emulation emulation) {
    Machine machine = emulation.machine();
    if (pacer == null) {
      emulation.connectSound(sound);
      pacer = new Pacer(machine.cyclesPerSecond(), machine.cycle(), System.nanoTime());
      meter.restart(System.nanoTime());
    }
    return pacer.due(machine.cycle(), System.nanoTime());
  }

  private long unpaced(Emulation emulation) {
    pacer = null;
    emulation.connectSound(null);
    Machine machine = emulation.machine();
    return machine.cycle() + machine.millisecondsToCycles(FULL_SPEED_SLICE_MILLIS);
  }

  private void saveWhenRested(Machine machine) {
    if (machine.drives().busy()) {
      discBusyAt = machine.cycle();
    } else if (machine.cycle() - discBusyAt >= machine.millisecondsToCycles(DISC_REST_MILLIS)) {
      controls.discs().saveChanges();
    }
  }

  private void publishStatus() {
    Emulation emulation = controls.emulation();
    if (emulation == null) {
      return;
    }
    Machine machine = emulation.machine();
    List<Status.Light> lamps = new ArrayList<>();
    for (String name : machine.lampNames()) {
      lamps.add(new Status.Light(name, ((machine.litLamps() >> lamps.size()) & 1) != 0));
    }
    List<Status.Light> drives = new ArrayList<>();
    for (int drive = 0; drive < DiscDrives.COUNT; drive++) {
      drives.add(new Status.Light(controls.discs().label(drive), machine.drives().motorOn(drive)));
    }
    Status.Activity unpaused = machine.halted() ? Status.Activity.HALTED : Status.Activity.RUNNING;
    Status.Activity activity = controls.isPaused() ? Status.Activity.PAUSED : unpaused;
    status = new Status(activity, emulation.roms().name(), lamps, drives, meter.percent());
  }
}
