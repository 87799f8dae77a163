package beebfx.media.tape;

import beebfx.files.Signatures;
import beebfx.files.UserException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;

/** Reads Compressed Square Wave files, versions 1 and 2: the length of every half cycle. */
public final class CswReader {
  private static final String MAGIC = "Compressed Square Wave\u001A";
  private static final int ZLIB = 2;

  // Lengths of a half cycle, as fractions of a cell. Ideally they are a quarter and a half.
  private static final double LOW_FROM = 0.375;
  private static final double SILENT_FROM = 0.85;

  private final Tape.Builder tape = new Tape.Builder();

  /** A cell's length in samples, which follows the speed at which the tape was running. */
  private double cell;

  private final double nominalCell;
  private Tone tone = Tone.SILENCE;
  private double runSamples;
  private int runPulses;
  private long lastPulse;

  private CswReader(double sampleRate) {
    nominalCell = sampleRate / Tape.CELLS_PER_SECOND;
    cell = nominalCell;
  }

  public static boolean recognises(byte[] bytes) {
    return Signatures.startsWith(bytes, MAGIC);
  }

  /** A file that is cut short gives the tape as far as it goes. */
  public static Tape read(byte[] bytes, String name) throws UserException {
    ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(bytes, 0x34)).order(ByteOrder.LITTLE_ENDIAN);
    boolean first = header.get(0x17) == 1;
    int sampleRate = first ? header.getChar(0x19) : header.getInt(0x19);
    int start = Math.min(bytes.length, first ? 0x20 : 0x34 + (header.get(0x23) & 0xFF));
    if (sampleRate < 4 * Tape.CELLS_PER_SECOND) {
      throw new UserException(name + " is a damaged tape: its sample rate is impossible.");
    }
    InputStream stored = new ByteArrayInputStream(bytes, start, bytes.length - start);
    CswReader reader = new CswReader(sampleRate);
    try (InputStream in =
        !first && header.get(0x21) == ZLIB ? new InflaterInputStream(stored) : stored) {
      reader.pulses(in, name);
    } catch (EOFException cutShort) {
      reader.endRun();
    } catch (IOException e) {
      throw new UserException(
          name + " is a damaged tape: it will not unpack. Get a fresh copy.", e);
    }
    return reader.tape.buildChecked(name);
  }

  /** A pulse is a byte, or a zero and then four bytes. */
  private void pulses(InputStream in, String name) throws IOException, UserException {
    byte[] buffer = new byte[1 << 12];
    long total = 0;
    long length = 0;
    int bytesOfLength = -1;
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      total += count;
      if (total > Tape.SIZE_LIMIT) {
        throw new UserException(name + " is too large for a tape: the limit is 64 MiB unpacked.");
      }
      for (int i = 0; i < count; i++) {
        long value = buffer[i] & 0xFF;
        length = bytesOfLength < 0 ? value : length | (value << (8 * bytesOfLength));
        if ((bytesOfLength < 0 && value != 0) || ++bytesOfLength == Integer.BYTES) {
          pulse(length);
          bytesOfLength = -1;
        }
      }
    }
    endRun();
  }

  private void pulse(long samples) {
    double fraction = samples / cell;
    Tone heard =
        fraction >= SILENT_FROM ? Tone.SILENCE : fraction >= LOW_FROM ? Tone.LOW : Tone.HIGH;
    if (heard != tone) {
      boolean betweenTones = heard != Tone.SILENCE && tone != Tone.SILENCE;
      double shift = betweenTones ? otherTone(samples, heard) - otherTone(lastPulse, tone) : 0;
      runSamples += shift;
      endRun();
      runSamples -= shift;
      tone = heard;
    }
    runSamples += samples;
    runPulses++;
    lastPulse = samples;
  }

  /**
   * A deck that shifts the phase changes tone in the middle of a pulse, leaving it an in-between
   * length. This is how many of such a pulse's samples belong to the tone that it was not taken
   * for.
   */
  private double otherTone(long samples, Tone takenFor) {
    return Math.max(0, takenFor == Tone.HIGH ? 2 * samples - cell / 2 : cell / 2 - samples);
  }

  /** A run's length is measured by time, since a pulse at a change of tone may fall either way. */
  private void endRun() {
    if (tone == Tone.HIGH && runPulses > 200) {
      double measured = 4 * runSamples / runPulses;
      cell = Math.abs(measured / nominalCell - 1) < 0.2 ? measured : cell;
    }
    tape.add(tone, Math.round(runSamples / cell));
    runSamples = 0;
    runPulses = 0;
  }
}
