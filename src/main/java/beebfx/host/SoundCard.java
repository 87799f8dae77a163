package beebfx.host;

import beebfx.session.SampleSink;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/**
 * Plays sound through javax.sound, on a thread of its own. The machine never waits for it, so with
 * no device, or a stuck one, it runs silently at the right speed.
 */
public final class SoundCard implements SampleSink, AutoCloseable {
  private static final int PER_MILLISECOND = SAMPLE_RATE / 1000;
  private static final int LATENCY = 50 * PER_MILLISECOND;
  private static final int LINE_BUFFER = 40 * PER_MILLISECOND;
  private static final int CHUNK = 4 * PER_MILLISECOND;
  private static final long IDLE_NANOS = 2_000_000;

  /** Fades the last sample to nothing in about a millisecond. */
  private static final double FADE = 0.9;

  private static final AudioFormat FORMAT =
      new AudioFormat(SAMPLE_RATE, Short.SIZE, 1, true, false);

  private final SampleRing ring = new SampleRing(4 * LATENCY);
  private final Thread thread = new Thread(this::work, "sound");
  private final short[] chunk = new short[CHUNK];
  private final ByteBuffer bytes =
      ByteBuffer.allocate(CHUNK * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  private volatile double correction = 1;
  private volatile boolean closed;
  private volatile boolean absent;
  private volatile boolean starved;

  /** Opens the device in the background, since that can be slow. */
  public void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether there turned out to be no device. */
  public boolean isAbsent() {
    return absent;
  }

  @Override
  public void write(short[] samples, int count) {
    ring.put(samples, count);
    if (starved && ring.size() >= LATENCY) {
      LockSupport.unpark(thread);
    }
  }

  @Override
  public double rateCorrection() {
    return correction;
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
  }

  private void work() {
    try (SourceDataLine line = AudioSystem.getSourceDataLine(FORMAT)) {
      line.open(FORMAT, LINE_BUFFER * Short.BYTES);
      line.start();
      while (!closed) {
        awaitEnough();
        playUntilStarved(line);
      }
    } catch (LineUnavailableException | IllegalArgumentException e) {
      absent = true;
    }
  }

  private void awaitEnough() {
    starved = true;
    while (ring.size() < LATENCY && !closed) {
      LockSupport.park();
    }
    starved = false;
    ring.trimTo(LATENCY);
  }

  private void playUntilStarved(SourceDataLine line) {
    DriftSteering steering = new DriftSteering(LATENCY);
    short last = 0;
    while (!closed) {
      int inLine = (line.getBufferSize() - line.available()) / Short.BYTES;
      if (ring.size() > 2 * LATENCY) {
        // The device stalled; playing it all would leave the sound late for good.
        ring.trimTo(Math.max(CHUNK, LATENCY - inLine));
      }
      if (ring.size() < CHUNK && inLine > CHUNK) {
        LockSupport.parkNanos(IDLE_NANOS);
        continue;
      }
      correction = steering.update(ring.size() + inLine, CHUNK);
      int count = ring.take(chunk);
      for (int i = 0; i < CHUNK; i++) {
        last = i < count ? chunk[i] : (short) (last * FADE);
        bytes.putShort(i * Short.BYTES, last);
      }
      line.write(bytes.array(), 0, bytes.capacity());
      if (count < CHUNK) {
        return;
      }
    }
  }
}
