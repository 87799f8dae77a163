package beebfx.rom;

import java.util.List;

/**
 * A ROM that is recognised by its hash, whatever its file is called.
 *
 * @param fileName its name in the library
 * @param downloadPath where it is below the download address
 */
public record KnownRom(
    String title, Role role, String fileName, String downloadPath, String sha256) {
  /** What a Model B needs one of. */
  public enum Role {
    OS,
    BASIC,
    DFS
  }

  /** Acorn's ROMs. The first of each role is preferred. */
  public static final List<KnownRom> ACORN =
      List.of(
          new KnownRom(
              "OS 1.20",
              Role.OS,
              "os-1.20.rom",
              "os.rom",
              "2d9fea69017864f6962704481829f95fee08446c8c3a13826d5d4e44000ac9de"),
          new KnownRom(
              "BASIC II",
              Role.BASIC,
              "basic-2.rom",
              "BASIC.ROM",
              "45bd55dc0f6f0f8f1fe9e2481de7def206565eec8f600ba3068b849ca4132079"),
          new KnownRom(
              "DFS 1.20",
              Role.DFS,
              "dfs-1.20.rom",
              "b/DFS-1.2.rom",
              "e745e34895225a6650b712c1dd0656cb0b0b15f072a8ae6d9ea8d1ac257eb3d6"),
          new KnownRom(
              "BASIC I",
              Role.BASIC,
              "basic-1.rom",
              "a01/BASIC1.rom",
              "6dccf62d34a90fc16f102f9dbb3431bbf084e4edcbc21a5f059bbdf6af35b566"),
          new KnownRom(
              "DFS 0.90",
              Role.DFS,
              "dfs-0.90.rom",
              "b/DFS-0.9.rom",
              "ea8230cf0e93bd874df81d12f797a2cbd5038dca6b3cdd05d4193673086f9a6c"));
}
