package beebfx.state;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The saved fields of a part and of the parts inside it. Immutable. */
public final class State {
  private final Map<String, byte[]> fields;

  State(Map<String, byte[]> fields) {
    this.fields = fields;
  }

  public static State of(Stateful part) {
    Map<String, byte[]> fields = new LinkedHashMap<>();
    part.exchange(new StateExchange(fields, "", false));
    return new State(fields);
  }

  /**
   * Overwrites the part's fields.
   *
   * @throws StateException if they do not fit, leaving the part unusable
   */
  public void restore(Stateful part) {
    part.exchange(new StateExchange(fields, "", true));
  }

  /** The names of the fields in which two states differ. */
  public List<String> differences(State other) {
    Set<String> names = new LinkedHashSet<>(fields.keySet());
    names.addAll(other.fields.keySet());
    names.removeIf(name -> Arrays.equals(fields.get(name), other.fields.get(name)));
    return List.copyOf(names);
  }

  Map<String, byte[]> fields() {
    return fields;
  }
}
