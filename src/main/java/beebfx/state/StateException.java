package beebfx.state;

/** A saved state does not fit the part that it is being restored into. */
public final class StateException extends RuntimeException {
  public StateException(String message) {
    super(message);
  }
}
