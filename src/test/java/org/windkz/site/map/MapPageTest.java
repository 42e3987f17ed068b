package org.windkz.site.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.drawingml.x2006.main.CTPositiveSize2D;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTDrawing;
import org.windkz.Sheets;
import org.windkz.function.Value;
import org.windkz.landcover.MapFile;
import org.windkz.landcover.Maps;
import org.windkz.landcover.Survey;
import org.windkz.site.Setting;
import org.windkz.site.Settings;
import org.windkz.workbook.Book;
import org.windkz.workbook.Target;

class MapPageTest {
  @TempDir private Path folder;

  private static XSSFWorkbook page(Survey survey, double height) {
    Settings settings = new Settings();
    settings.with(Setting.HEIGHT, "h", Value.of(height));
    settings.with(Setting.EDITION, "edition", Value.of("7-22"));
    Book book = new Book(Target.PLAIN);
    new MapPage(survey, settings.basis()).addTo(book);
    return Sheets.open(book);
  }

  /** Forest, with the sea from 900 m to the east, and crops from 300 m to the north. */
  private Path coast(int sea) throws IOException {
    return MapFile.of((east, north) -> east > 900 ? sea : north > 300 ? 82 : 41).write(folder);
  }

  private static String colourInKey(Sheet sheet, String cover) {
    return ((XSSFCell) Sheets.at(sheet, cover, "Colour"))
        .getCellStyle()
        .getFillForegroundXSSFColor()
        .getARGBHex();
  }

  /** In the left view, whose 412 pixels reach 1.15 times 5,000 ft. */
  private static String colourAt(XSSFWorkbook book, double east, double north) throws IOException {
    BufferedImage picture =
        ImageIO.read(new ByteArrayInputStream(book.getAllPictures().get(0).getData()));
    double scale = 412 / 1752.6;
    return "%08X"
        .formatted(picture.getRGB((int) (450 + scale * east), (int) (450 - scale * north)));
  }

  @Test
  void thePictureShowsEachClassInItsPlaceAndInTheKeysColour() throws IOException {
    XSSFWorkbook book = page(Maps.survey(coast(11)), 30);
    Sheet sheet = book.getSheet("Map");
    assertThat(colourAt(book, 930, -400)).isEqualTo(colourInKey(sheet, "Open water"));
    assertThat(colourAt(book, 870, -400)).isEqualTo(colourInKey(sheet, "Deciduous forest"));
    assertThat(colourAt(book, -650, 330)).isEqualTo(colourInKey(sheet, "Cultivated crops"));
    assertThat(colourAt(book, -650, 270)).isEqualTo(colourInKey(sheet, "Deciduous forest"));
  }

  /**
   * A chord 0.18 radii from the middle cuts off (acos 0.18 - 0.18 √(1 - 0.18²)) / π of a circle.
   */
  @Test
  void thePageSaysWhatWasReadAndWhatWasAssumed() throws IOException {
    XSSFWorkbook book = page(Maps.survey(coast(0), Survey.Missing.WATER), 200);
    Sheet sheet = book.getSheet("Map");
    assertThat(String.join("\n", Sheets.texts(sheet)))
        .contains(
            "DRAFT",
            "30.00000, -75.00000",
            "map.tif",
            "UTM, EPSG:32618",
            "A pixel is 30 m",
            "SHA-256",
            "was taken as open water in sectors N-NE, NE-E, E-SE, SE-S.",
            "h = 200 ft: roughness B must run further than 4,000 ft",
            "begin within 4,000 ft, and run further than 5,000 ft",
            "ADCIRC");
    assertThat(Sheets.number(Sheets.at(sheet, "Deciduous forest", "z0, ft"))).isEqualTo(2.13);
    assertThat(
            Sheets.number(
                Sheets.at(sheet, "No data, taken as water", "Part of the area within 5 km")))
        .isCloseTo(0.386, within(0.002));
  }

  @Test
  void theDrawingPassesTheSchemaAndKeepsItsShape() throws Exception {
    XSSFWorkbook book = page(Maps.survey(coast(11)), 2000);
    CTDrawing drawing = book.getSheet("Map").getDrawingPatriarch().getCTDrawing();
    assertThat(drawing.validate(new XmlOptions())).isTrue();
    assertThat(drawing.getTwoCellAnchorList()).isEmpty();
    BufferedImage picture =
        ImageIO.read(new ByteArrayInputStream(book.getAllPictures().get(0).getData()));
    CTPositiveSize2D size = drawing.getOneCellAnchorArray(0).getExt();
    assertThat((double) size.getCx() / size.getCy())
        .isCloseTo((double) picture.getWidth() / picture.getHeight(), within(1e-4));
  }

  /** The digest is the example of FIPS 180, and the CRC is as Python's zlib gives it. */
  @Test
  void theChecksumsAreTheUsualOnes() throws IOException {
    Path file = Files.writeString(folder.resolve("abc"), "abc");
    assertThat(Checksum.of(file).value())
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    try (RandomAccessFile longer = new RandomAccessFile(file.toFile(), "rw")) {
      longer.setLength(100_000_001);
    }
    assertThat(Checksum.of(file)).isEqualTo(new Checksum(100_000_001, "CRC-32", "35c8f296"));
  }
}
