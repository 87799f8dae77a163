package beebfx.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Map;

/**
 * Carries named fields between a part and a {@link State}. While saving, each method records its
 * argument and returns it; while restoring, it returns what was recorded.
 */
public final class StateExchange {
  private final Map<String, byte[]> fields;
  private final String prefix;
  private final boolean restoring;

  StateExchange(Map<String, byte[]> fields, String prefix, boolean restoring) {
    this.fields = fields;
    this.prefix = prefix;
    this.restoring = restoring;
  }

  public boolean restoring() {
    return restoring;
  }

  public void part(String name, Stateful part) {
    part.exchange(new StateExchange(fields, prefix + name + ".", restoring));
  }

  public long value(String name, long value) {
    byte[] bytes = blob(name, BigInteger.valueOf(value).toByteArray());
    if (bytes.length == 0 || bytes.length > Long.BYTES) {
      throw misfit(name);
    }
    return new BigInteger(bytes).longValue();
  }

  public int value(String name, int value) {
    return (int) value(name, (long) value);
  }

  public boolean value(String name, boolean value) {
    return value(name, value ? 1L : 0L) != 0;
  }

  public String value(String name, String value) {
    return new String(blob(name, value.getBytes(UTF_8)), UTF_8);
  }

  public <E extends Enum<E>> E value(String name, E value) {
    try {
      return Enum.valueOf(value.getDeclaringClass(), value(name, value.name()));
    } catch (IllegalArgumentException e) {
      throw misfit(name);
    }
  }

  /** A number from 0 up to but not including {@code bound}. */
  public int index(String name, int value, int bound) {
    int index = value(name, value);
    if (index < 0 || index >= bound) {
      throw misfit(name);
    }
    return index;
  }

  /** An array of fixed length, restored in place. */
  public void array(String name, byte[] array) {
    byte[] bytes = blob(name, array);
    if (bytes.length != array.length) {
      throw misfit(name);
    }
    System.arraycopy(bytes, 0, array, 0, array.length);
  }

  /** An array of fixed length, restored in place. */
  public void array(String name, int[] array) {
    ByteBuffer buffer = ByteBuffer.allocate(array.length * Integer.BYTES);
    buffer.asIntBuffer().put(array);
    array(name, buffer.array());
    buffer.asIntBuffer().get(array);
  }

  /** Bytes of any length. */
  public byte[] blob(String name, byte[] bytes) {
    if (!restoring) {
      if (fields.put(prefix + name, bytes.clone()) != null) {
        throw new IllegalStateException(prefix + name + " is saved twice");
      }
      return bytes;
    }
    byte[] saved = fields.get(prefix + name);
    if (saved == null) {
      throw new StateException(prefix + name + " is missing");
    }
    return saved.clone();
  }

  private StateException misfit(String name) {
    return new StateException(prefix + name + " has an impossible value");
  }
}
