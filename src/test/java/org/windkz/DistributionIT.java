package org.windkz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.windkz.function.Version;
import org.windkz.workbook.Book;
import org.windkz.workbook.Target;
import org.windkz.workbook.books.Examples;

/** The distribution zip, unpacked away from the checkout. */
class DistributionIT {
  private static final String NAME = "windkz-" + Version.NUMBER;
  private static final int OWNER_MAY_EXECUTE = 0100;

  @TempDir static Path scratch;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    Path folder = scratch.resolve("My Programs");
    try (ZipFile zip = ZipFile.builder().setPath(Path.of("target", NAME + ".zip")).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          file.toFile().setExecutable((entry.getUnixMode() & OWNER_MAY_EXECUTE) != 0);
        }
      }
    }
    home = folder.resolve(NAME);
  }

  @Test
  void holdsEveryPartAndNothingElse() throws IOException {
    assertThat(names(home))
        .containsExactlyInAnyOrder(
            "excel",
            "windkz.oxt",
            "templates",
            "windkz.jar",
            "lib",
            "windkz",
            "windkz.cmd",
            "LICENSE",
            "README.md",
            "docs");
    assertThat(names(home.resolve("excel")))
        .containsExactlyInAnyOrder("windkz-excel.jar", "jinx.ini", "self-test.xlsx");
    assertThat(names(home.resolve("docs"))).isEqualTo(names(Path.of("docs")));
    assertThat(names(home.resolve("templates"))).isEqualTo(names(Path.of("templates")));
  }

  @Test
  void libHoldsWhatTheJarAsksFor() throws IOException {
    try (JarFile jar = new JarFile(home.resolve("windkz.jar").toFile())) {
      assertThat(names(home.resolve("lib")))
          .map(name -> "lib/" + name)
          .containsExactlyInAnyOrder(
              jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ", -1));
    }
  }

  @Test
  void eachLibraryHoldsItsLicenceOrIsOnThePageOfLicences() throws IOException {
    String page = Files.readString(home.resolve("docs/licences.md"));
    for (String name : names(home.resolve("lib"))) {
      try (JarFile jar = new JarFile(home.resolve("lib").resolve(name).toFile())) {
        if (jar.stream().noneMatch(entry -> entry.getName().startsWith("META-INF/LICENSE"))) {
          assertThat(page).contains("`" + name.replaceFirst("-\\d.*", "") + "`");
        }
      }
    }
  }

  @Test
  void theInventedMapIsStudiedWithTheLibrariesBesideTheJar() throws Exception {
    Program run =
        Program.run(
            home,
            List.of(
                Program.JAVA,
                "-jar",
                "windkz.jar",
                "site",
                "--map=templates/invented-town.tif",
                "--at=30,-75",
                "--height=30",
                "--edition=7-22"));
    assertThat(run.out()).as(run.err()).contains("The legend is NLCD", "Exposure D");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the shell launcher")
  void writesTheExamplesWithOnlyJavaOnThePath() throws IOException, InterruptedException {
    Path bin = Files.createDirectory(scratch.resolve("bin"));
    Files.createSymbolicLink(
        bin.resolve("java"), Path.of(System.getProperty("java.home"), "bin", "java"));
    Path work = Files.createDirectory(scratch.resolve("Job 12"));
    Path log = scratch.resolve("output.log");
    ProcessBuilder builder =
        new ProcessBuilder(home.resolve("windkz").toString(), "examples", "worked examples")
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", bin.toString());
    Process process = builder.start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
    }
    Files.delete(bin.resolve("java")); // JUnit warns of a link that leaves its folder
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();

    Path out = work.resolve("worked examples");
    Map<String, Book> books = Examples.books(Target.PLAIN);
    assertThat(names(out)).isEqualTo(books.keySet());
    try (XSSFWorkbook written = Sheets.open(out.resolve("example-1.xlsx"))) {
      Sheets.assertSameResults(Sheets.open(books.get("example-1.xlsx")), written);
    }
  }

  private static Set<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
    }
  }
}
