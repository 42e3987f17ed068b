package org.windkz.site.book;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.Sheets;
import org.windkz.function.Terrains;
import org.windkz.function.Value;
import org.windkz.site.Sectors;
import org.windkz.site.Setting;
import org.windkz.site.Settings;
import org.windkz.site.Site;
import org.windkz.site.Study;
import org.windkz.wind.Length;
import org.windkz.wind.Shares;
import org.windkz.wind.Units;
import org.windkz.workbook.Target;

/** The blank study as an engineer fills it in, and the same study in Java. */
final class FilledStudy {
  private static final byte[] BLANK = Sheets.bytes(Sheets.open(StudyBook.blank(Target.PLAIN)));

  final XSSFWorkbook book;

  private final Sheet input;
  private final Units units;
  private final Map<Setting, Object> basis = new EnumMap<>(Setting.class);
  private final Map<String, List<Site.Patch>> sectors = new LinkedHashMap<>();

  FilledStudy(Units units, double height, String edition) {
    try {
      book = new XSSFWorkbook(new ByteArrayInputStream(BLANK));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    input = book.getSheet(StudyBook.INPUT);
    this.units = units;
    set(Setting.UNITS, units.height().symbol())
        .set(Setting.HEIGHT, height)
        .set(Setting.EDITION, "ASCE " + edition);
  }

  FilledStudy set(Setting setting, Object value) {
    basis.put(setting, value);
    Sheets.type(Sheets.value(input, setting.label()), value);
    return this;
  }

  /**
   * Fills the sectors clockwise, and empties the rest. Each runs from the site outwards, as in "B
   * 1500, 0.05:0.4:0.1 60, C": a name, a z0, or a z0 with its shares, and then a length in ft or m.
   */
  FilledStudy ground(List<String> outwards) {
    sectors.clear();
    for (int i = 0; i < Sectors.USUAL.size(); i++) {
      sector(Sectors.USUAL.get(i), i < outwards.size() ? outwards.get(i) : "");
    }
    return this;
  }

  private void sector(String name, String outwards) {
    List<String> strips = outwards.isEmpty() ? List.of() : List.of(outwards.split(", ", -1));
    Cell first = cell(name, SectorInputs.TO, 0);
    double edge = 0;
    for (int k = 0; k < SectorInputs.FEWEST_ROWS; k++) {
      Row row = input.getRow(first.getRowIndex() + k);
      IntFunction<Cell> at = offset -> row.getCell(first.getColumnIndex() + offset);
      IntStream.of(0, 2, 5, 6).mapToObj(at).forEach(Cell::setBlank);
      if (k < strips.size()) {
        String[] words = strips.get(k).split(" ", -1);
        String[] ground = words[0].split(":", -1);
        Object terrain =
            Character.isLetter(ground[0].charAt(0)) ? ground[0] : Double.valueOf(ground[0]);
        Sheets.type(at.apply(2), terrain);
        Optional<Length> length = Optional.empty();
        if (words.length > 1) {
          length = Optional.of(new Length(Double.parseDouble(words[1]), units.height()));
          edge += length.get().value();
          Sheets.type(at.apply(0), edge);
        }
        Optional<Shares> shares = Optional.empty();
        if (ground.length > 1) {
          shares =
              Optional.of(new Shares(Double.parseDouble(ground[1]), Double.parseDouble(ground[2])));
          Sheets.type(at.apply(5), shares.get().b());
          Sheets.type(at.apply(6), shares.get().d());
        }
        sectors
            .computeIfAbsent(name, each -> new ArrayList<>())
            .add(
                0,
                new Site.Patch(
                    "",
                    Terrains.ground("", value(terrain), units),
                    Optional.empty(),
                    length,
                    shares));
      }
    }
  }

  /** The strips' input cells: To, Terrain and the two shares of each row. */
  List<Cell> stripCells() {
    List<Cell> cells = new ArrayList<>();
    for (String name : Sectors.USUAL) {
      Cell first = cell(name, SectorInputs.TO, 0);
      for (int k = 0; k < SectorInputs.FEWEST_ROWS; k++) {
        Row row = input.getRow(first.getRowIndex() + k);
        IntStream.of(0, 2, 5, 6)
            .forEach(offset -> cells.add(row.getCell(first.getColumnIndex() + offset)));
      }
    }
    return cells;
  }

  Cell cell(String sector, String heading, int row) {
    return Sheets.inTable(input, SectorInputs.SECTOR + sector, heading, row);
  }

  private static Value value(Object typed) {
    return typed instanceof Number number
        ? Value.of(number.doubleValue())
        : Value.of((String) typed);
  }

  Study study() {
    Settings settings = new Settings();
    basis.forEach((setting, typed) -> settings.with(setting, setting.option(), value(typed)));
    return new Study(
        new Site(
            "",
            units,
            new LinkedHashMap<>(sectors),
            Sectors.directions(Sectors.USUAL).orElseThrow(),
            List.of()),
        settings.basis());
  }

  /** Saves the book. Its stored results are still those of the blank study. */
  Path saveIn(Path folder) throws IOException {
    return Files.write(folder.resolve("filled.xlsx"), Sheets.bytes(book));
  }
}
