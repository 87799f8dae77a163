package beebfx.state;

/** A part that can be saved and restored. */
@FunctionalInterface
public interface Stateful {
  /**
   * Passes every field through {@code state}, as in {@code pc = state.value("pc", pc)}. One method
   * serves both directions, so saving and restoring cannot drift apart. The names are part of the
   * snapshot format.
   */
  void exchange(StateExchange state);
}
