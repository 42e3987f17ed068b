package org.windkz.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/** Where a command reads and prints, and whether a person is watching. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
  /** Prints one line on standard error, after whatever is waiting on standard output. */
  void warn(String message) {
    out.flush();
    err.println("windkz: " + message.replaceAll("\\s*\\R\\s*", " "));
    err.flush();
  }
}
