package org.windkz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A process that has run to its end. */
public record Program(int exit, String out, String err) {
  /** The Java that runs the tests. */
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** The command line of the built jar. */
  public static List<String> command(List<String> javaOptions, String... arguments) {
    return Stream.of(
            List.of(JAVA),
            javaOptions,
            List.of("-jar", Path.of("target", "windkz.jar").toAbsolutePath().toString()),
            List.of(arguments))
        .flatMap(List::stream)
        .toList();
  }

  /** Runs the built jar in a folder. */
  public static Program windkz(Path folder, List<String> javaOptions, String... arguments)
      throws IOException, InterruptedException {
    return run(folder, command(javaOptions, arguments));
  }

  public static Program run(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Path err = Files.createTempFile("windkz", ".err");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
      // Java announces these on standard error.
      builder
          .environment()
          .keySet()
          .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
      Process process = builder.start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Program(process.waitFor(), out, Files.readString(err));
    } finally {
      Files.delete(err);
    }
  }
}
