package beebfx.session;

import beebfx.files.UserException;
import beebfx.machine.Machine;
import beebfx.machine.bbc.BbcMicro;
import beebfx.rom.RomSet;
import java.util.Locale;

/** The computers that can be built. This is the only place outside them that names one. */
public enum Model {
  B;

  public static Model named(String name) throws UserException {
    for (Model model : values()) {
      if (model.id().equalsIgnoreCase(name)) {
        return model;
      }
    }
    throw new UserException("This release has no model called '" + name + "'; use --model b.");
  }

  /** Its name on the command line and in snapshots. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Machine build(RomSet roms) {
    return new BbcMicro(roms);
  }
}
