package beebfx.session;

import java.util.List;

/**
 * What the status bar shows.
 *
 * @param pastedPercent 100 unless a paste is under way
 */
public record Status(
    Activity activity,
    String romSet,
    List<Light> lamps,
    List<Light> drives,
    Counter tape,
    int speedPercent,
    int pastedPercent) {
  public static final Status OFF =
      new Status(Activity.OFF, "", List.of(), List.of(), new Counter("", 0, 0), 0, 100);

  /** What the machine is doing. */
  public enum Activity {
    OFF,
    RUNNING,
    PAUSED,
    HALTED
  }

  /** A lamp and its label, or a drive's light and the name of its disc. */
  public record Light(String label, boolean lit) {}

  /** A tape's name, empty if there is none, and how far through it the deck is. */
  public record Counter(String name, int seconds, int totalSeconds) {}
}
