package beebfx.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Something the user can put right. The message is one line that names the cause and the cure. */
public final class UserException extends Exception {
  public UserException(String message) {
    super(message);
  }

  public UserException(String message, Throwable cause) {
    super(message, cause);
  }

  /** For example {@code cannot("read", path, failure)}. */
  public static UserException cannot(String verb, Path path, IOException failure) {
    return new UserException("Cannot " + verb + " " + path + ": " + reason(failure) + ".", failure);
  }

  /** Why an operation failed, in words rather than as a class name or a repeated path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder; check the name";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    if (failure instanceof EOFException) {
      return "it is cut short";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "an input or output error occurred" : reason;
  }

  /** The message, which is never null. */
  public String line() {
    return String.valueOf(getMessage());
  }
}
