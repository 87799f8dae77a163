package beebfx.session;

import java.util.List;

/** What the status bar shows. */
public record Status(
    Activity activity, String romSet, List<Light> lamps, List<Light> drives, int speedPercent) {
  public static final Status OFF = new Status(Activity.OFF, "", List.of(), List.of(), 0);

  /** What the machine is doing. */
  public enum Activity {
    OFF,
    RUNNING,
    PAUSED,
    HALTED
  }

  /** A lamp and its label, or a drive's light and the name of its disc. */
  public record Light(String label, boolean lit) {}
}
