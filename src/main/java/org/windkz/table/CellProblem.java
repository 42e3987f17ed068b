package org.windkz.table;

import org.windkz.file.FileProblem;

/** A row or a cell of a table cannot be used. A command may stop, or report it and go on. */
public final class CellProblem extends RuntimeException {
  private final String source;
  private final String place;
  private final String why;

  CellProblem(String source, String place, String why) {
    super(place + ": " + why, null, false, false);
    this.source = source;
    this.place = place;
    this.why = why;
  }

  /** The same problem with its file named, for a command that stops. */
  public FileProblem inFile() {
    return new FileProblem(source + ", " + place, why);
  }
}
