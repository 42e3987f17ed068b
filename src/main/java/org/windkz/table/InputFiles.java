package org.windkz.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.windkz.file.FileProblem;
import org.windkz.function.Words;

/** Opens users' files for reading only, and says in one line why one cannot be. */
public final class InputFiles {
  /** What a file's first bytes show it to be, whatever its name. */
  enum Kind {
    TEXT,
    XLSX,
    XLS
  }

  static {
    // A sheet of repeated rows packs tighter than POI's default allows; the sizes are limited
    // instead.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxEntrySize(Limits.UNZIPPED_BYTES);
    ZipSecureFile.setMaxFileCount(20_000);
  }

  private InputFiles() {}

  static Kind kind(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new FileProblem(
            file, Files.exists(file) ? "is a folder or a device, not a file" : "no such file");
      }
      long size = Files.size(file);
      if (size == 0 || size > Limits.FILE_BYTES) {
        throw new FileProblem(
            file,
            size == 0
                ? "the file is empty"
                : "is "
                    + Limits.megabytes(size)
                    + "; the limit is "
                    + Limits.megabytes(Limits.FILE_BYTES));
      }
      try (InputStream in = Files.newInputStream(file)) {
        FileMagic magic = FileMagic.valueOf(Arrays.copyOf(in.readNBytes(64), 64));
        if (magic == FileMagic.OOXML || magic == FileMagic.OLE2) {
          return magic == FileMagic.OOXML ? Kind.XLSX : Kind.XLS;
        }
        if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.xls[xm]?")) {
          throw new FileProblem(
              file,
              "is named as an Excel workbook, but is not one; save it as .xlsx, or if it is text,"
                  + " rename it to .csv");
        }
        return Kind.TEXT;
      }
    } catch (IOException e) {
      throw FileProblem.of(file, "read it", e);
    }
  }

  /** Loads a copy of a workbook into memory. The file is not kept open and cannot be changed. */
  public static Workbook workbook(Path file) {
    Kind kind = kind(file);
    if (kind == Kind.TEXT) {
      throw new FileProblem(file, "is not an Excel workbook (.xlsx, .xlsm or .xls)");
    }
    if (kind == Kind.XLSX) {
      requireUnzipped(file, Limits.UNZIPPED_BYTES_LOADED);
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return WorkbookFactory.create(in);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw unreadable(file, e);
    }
  }

  /** Unzips into nothing, as a file may understate its sizes, and returns the total. */
  static long requireUnzipped(Path file, long limit) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("xl/workbook.bin") != null || zip.getEntry("[Content_Types].xml") == null) {
        throw new FileProblem(
            file,
            "is not an .xlsx workbook (.ods, .xlsb and other zip files are not read); save it as"
                + " .xlsx");
      }
      long total = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            total += read;
            if (total > limit || entry.getSize() > limit) {
              throw new FileProblem(
                  file, "unzips to more than the limit of " + Limits.megabytes(limit));
            }
          }
        }
      }
      return total;
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(file, e);
    }
  }

  static FileProblem unreadable(Path file, Throwable e) {
    if (e instanceof FileProblem problem) {
      return problem;
    }
    if (e instanceof EncryptedDocumentException) {
      return new FileProblem(file, "is password-protected; save a copy without the password");
    }
    if (e instanceof OldFileFormatException
        || String.valueOf(e.getMessage()).contains("Strict OOXML")) {
      return new FileProblem(
          file,
          "is in a format that is not read (Excel 95 or older, or Strict Open XML); save it as an"
              + " ordinary .xlsx");
    }
    return new FileProblem(
        file,
        "is damaged, cut short, or not a workbook ("
            + Words.brief(String.valueOf(e.getMessage()))
            + ")");
  }
}
