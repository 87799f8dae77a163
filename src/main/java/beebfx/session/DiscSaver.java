package beebfx.session;

import beebfx.files.HostFiles;
import beebfx.files.UserException;
import beebfx.media.disc.Disc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Writes changed discs to their files, in order, off the thread that runs the machine. */
public final class DiscSaver {
  private final Path rescueFolder;
  private final Consumer<String> problems;
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "disc-saver");
            thread.setDaemon(true);
            return thread;
          });

  // Touched only by the writer. Each problem with a file is told once, not at every write.
  private final Map<DiscFile, Path> rescues = new HashMap<>();
  private final Set<DiscFile> misfits = new HashSet<>();

  /**
   * Makes a saver.
   *
   * @param rescueFolder where a disc goes if its own file cannot be written
   * @param problems told, on the writer's thread, of anything that the user must know
   */
  public DiscSaver(Path rescueFolder, Consumer<String> problems) {
    this.rescueFolder = rescueFolder;
    this.problems = problems;
  }

  void save(DiscFile file, Disc disc) {
    writer.execute(() -> write(file, disc));
  }

  /** Returns when everything asked for so far has been written or reported. */
  void await() {
    CompletableFuture.runAsync(() -> {}, writer).join();
  }

  private void write(DiscFile file, Disc disc) {
    try {
      file.save(disc);
      rescues.remove(file);
    } catch (UserException failure) {
      rescue(file, disc, failure);
    }
    Optional<String> misfit = file.firstMisfit(disc);
    if (misfit.isPresent() && misfits.add(file)) {
      problems.accept(
          file.path()
              + " cannot hold "
              + misfit.get()
              + " as the machine wrote it; save a snapshot to keep the disc exactly.");
    }
  }

  private void rescue(DiscFile file, Disc disc, UserException cause) {
    Path copy = rescues.getOrDefault(file, unusedName(file.path()));
    try {
      HostFiles.createFolder(rescueFolder);
      HostFiles.write(copy, file.encode(disc));
      if (rescues.put(file, copy) == null) {
        problems.accept(cause.line() + " The disc is saved as " + copy + " instead.");
      }
    } catch (UserException alsoFailed) {
      problems.accept(
          cause.line() + " Nor could a copy be made; save a snapshot elsewhere to keep the disc.");
    }
  }

  private Path unusedName(Path original) {
    Path copy = rescueFolder.resolve(HostFiles.name(original));
    for (int number = 2; Files.exists(copy); number++) {
      copy = rescueFolder.resolve(number + "-" + HostFiles.name(original));
    }
    return copy;
  }
}
