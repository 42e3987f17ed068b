package org.windkz.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file cannot be read or written. The message is one line that names the place and the cause. */
public final class FileProblem extends RuntimeException {
  /** A problem with a file as a whole. */
  public FileProblem(Path file, String cause) {
    this(file.toString(), cause);
  }

  /** A problem at a place, such as "site.csv, row 3, column B". */
  public FileProblem(String place, String cause) {
    super(place + ": " + cause);
  }

  /** What an I/O failure means to a user. */
  public static FileProblem of(Path file, String action, IOException e) {
    String cause;
    if (e instanceof AccessDeniedException) {
      cause = "permission denied, or it is open in another program";
    } else if (e instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (e instanceof FileAlreadyExistsException) {
      cause = "a file of that name is in the way";
    } else if (e instanceof FileSystemException system && system.getReason() != null) {
      cause = system.getReason();
    } else {
      cause = String.valueOf(e.getMessage());
    }
    return new FileProblem(file, "cannot " + action + ": " + cause);
  }
}
