package org.windkz.bench;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.Program;

/** The baseline of a study and an audit: a process in which POI only opens a workbook. */
final class OpenInPoi {
  /** What the launchers give Java for those commands. The baseline gets the same. */
  static final List<String> OPTIONS =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:MetaspaceSize=128m");

  private OpenInPoi() {}

  static String firstSheet(Path book) throws Exception {
    String classes =
        Path.of("target", "windkz.jar") + File.pathSeparator + Path.of("target", "test-classes");
    List<String> command = new ArrayList<>(List.of(Program.JAVA));
    command.addAll(OPTIONS);
    command.addAll(List.of("-cp", classes, OpenInPoi.class.getName(), book.toString()));
    return Program.run(Path.of("."), command).out();
  }

  public static void main(String[] arguments) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(Path.of(arguments[0])))) {
      System.out.println(new XSSFWorkbook(in).getSheetName(0));
    }
  }
}
