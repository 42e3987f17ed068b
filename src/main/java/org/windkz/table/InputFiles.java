package org.windkz.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.windkz.file.FileProblem;
import org.windkz.function.Words;
import org.windkz.host.poi.XmlLibrary;
import org.windkz.table.sheet.XlsRecords;

/** Opens users' files for reading only, and says in one line why one cannot be. */
public final class InputFiles {
  /** What a file's first bytes show it to be, whatever its name. */
  enum Kind {
    TEXT,
    XLSX,
    XLS,
    ODS
  }

  static final String ODS_CONTENT = "content.xml";
  private static final String SAVE_AGAIN = "open it in Excel or LibreOffice and save it as .xlsx";
  private static final String LOCKED = "is password-protected; save a copy without the password";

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
        return switch (FileMagic.valueOf(Arrays.copyOf(in.readNBytes(64), 64))) {
          case OOXML -> zipKind(file);
          case OLE2 -> Kind.XLS;
          case BIFF2, BIFF3, BIFF4 -> throw otherFormat(file);
          default -> textKind(file);
        };
      }
    } catch (IOException e) {
      throw FileProblem.of(file, "read it", e);
    }
  }

  /** Some programs export a text table, or a web page, under the name .xls. Excel opens both. */
  private static Kind textKind(Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.matches("(?s).*\\.(xls[xm]|ods)")
        || (name.endsWith(".xls") && Files.readString(file, ISO_8859_1).contains("</"))) {
      throw new FileProblem(
          file,
          "is named as a workbook, but is not one; "
              + SAVE_AGAIN
              + ", or if it is text, rename it to .csv");
    }
    return Kind.TEXT;
  }

  private static Kind zipKind(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("[Content_Types].xml") != null && zip.getEntry("xl/workbook.bin") == null) {
        return Kind.XLSX;
      }
      if (start(zip, "mimetype").startsWith("application/vnd.oasis.opendocument.spreadsheet")) {
        if (start(zip, "META-INF/manifest.xml").contains("encryption-data")) {
          throw new FileProblem(file, LOCKED);
        }
        if (zip.getEntry(ODS_CONTENT) == null) {
          throw new IOException("it has no sheets");
        }
        return Kind.ODS;
      }
      throw new FileProblem(
          file,
          "is not an .xlsx workbook or an .ods (.xlsb and other zip files are not read); "
              + SAVE_AGAIN);
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(file, e);
    }
  }

  private static String start(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      return "";
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return new String(in.readNBytes(1 << 16), ISO_8859_1);
    }
  }

  /** Loads a copy of a workbook into memory. The file is not kept open and cannot be changed. */
  public static Workbook workbook(Path file) {
    Kind kind = kind(file);
    if (kind == Kind.TEXT || kind == Kind.ODS) {
      throw new FileProblem(file, "is not an Excel workbook (.xlsx, .xlsm or .xls); " + SAVE_AGAIN);
    }
    if (kind == Kind.XLSX) {
      requireUnzipped(file, Limits.UNZIPPED_BYTES_LOADED);
      XmlLibrary.start();
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return WorkbookFactory.create(in);
    } catch (EncryptedDocumentException | OldFileFormatException e) {
      throw unreadable(file, e);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      if (kind == Kind.XLS) {
        return byItsRecords(file, e);
      }
      throw unreadable(file, e);
    }
  }

  /** An .xls that POI refuses, and that is whole, is most likely one that Excel opens. */
  private static Workbook byItsRecords(Path file, Throwable refusal) {
    XlsRecords records;
    try (InputStream in = Files.newInputStream(file);
        POIFSFileSystem container = new POIFSFileSystem(in)) {
      records = new XlsRecords(container);
    } catch (IOException | RuntimeException e) {
      throw unreadable(file, refusal);
    }
    try {
      if (records.isWhole()) {
        return records.load();
      }
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new FileProblem(file, "holds something that windkz cannot read; " + SAVE_AGAIN);
    }
    throw unreadable(file, refusal);
  }

  /** Unzips into nothing, as a file may understate its sizes, and returns the total. */
  static long requireUnzipped(Path file, long limit) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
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
      return new FileProblem(file, LOCKED);
    }
    if (e instanceof OldFileFormatException
        || String.valueOf(e.getMessage()).contains("Strict OOXML")) {
      return otherFormat(file);
    }
    return new FileProblem(
        file,
        "is damaged, cut short, or not a workbook ("
            + Words.brief(String.valueOf(e.getMessage()))
            + "); try to "
            + SAVE_AGAIN);
  }

  private static FileProblem otherFormat(Path file) {
    return new FileProblem(
        file,
        "is in a format that is not read (Excel 95 or older, or Strict Open XML); save it as an"
            + " ordinary .xlsx");
  }
}
