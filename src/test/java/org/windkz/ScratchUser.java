package org.windkz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs programs in a temporary home folder, and as "nobody" when the tests run as root, for whom
 * unopkg refuses to install.
 */
final class ScratchUser implements AutoCloseable {
  private static final boolean ROOT = System.getProperty("user.name").equals("root");
  private static final String NOBODY = "nobody";

  private final Path home = Files.createTempDirectory("windkz-calc");
  private final Path log = home.resolve("output.log");
  private final List<Process> started = new ArrayList<>();

  ScratchUser() throws IOException {
    own(home);
  }

  Path home() {
    return home;
  }

  /** Puts a file in the home folder. */
  Path give(String name, byte[] content) throws IOException {
    return own(Files.write(home.resolve(name), content));
  }

  Process start(String... command) throws IOException {
    List<String> line = new ArrayList<>(ROOT ? List.of("runuser", "-u", NOBODY, "--") : List.of());
    // The locale decides the separators in a typed formula.
    line.addAll(List.of("env", "HOME=" + home, "LC_ALL=C.UTF-8"));
    line.addAll(List.of(command));
    ProcessBuilder builder =
        new ProcessBuilder(line)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    Process process = builder.start();
    started.add(process);
    return process;
  }

  /** What the last program has printed. */
  String output() throws IOException {
    return Files.readString(log);
  }

  private static Path own(Path path) throws IOException {
    return ROOT
        ? Files.setOwner(
            path,
            path.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(NOBODY))
        : path;
  }

  /** Ends what is still running and deletes the home folder. */
  @Override
  public void close() throws IOException {
    for (Process process : started) {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
      }
    }
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
