package org.windkz.host.lambda;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.windkz.Sheets;
import org.windkz.function.Catalogue;
import org.windkz.function.WorksheetFunction;
import org.windkz.workbook.Target;
import org.windkz.workbook.books.Examples;

/** What Excel demands of the written names and IronCalc forgives. */
class LambdasTest {
  private static final XSSFWorkbook BOOK = LambdaCalls.template();

  /** The functions from Excel 2007 on that are used, as Excel's own files spell them. */
  private static final Set<String> NEWER =
      Set.of(
          "IFERROR",
          "_xlfn.LAMBDA",
          "_xlfn.LET",
          "_xlfn.ISOMITTED",
          "_xlfn.MAP",
          "_xlfn.NUMBERVALUE",
          "_xlfn.REDUCE",
          "_xlfn.SCAN",
          "_xlfn.MAKEARRAY",
          "_xlfn.SEQUENCE",
          "_xlfn.SWITCH",
          "_xlfn.UNICHAR",
          "_xlfn.HSTACK",
          "_xlfn.VSTACK",
          "_xlfn.CHOOSECOLS",
          "_xlfn._xlws.FILTER");

  private static final String CELL = "(?i)[a-z]{1,3}\\d+|(r\\d*)?(c\\d*)?";

  static List<String> names() {
    return BOOK.getAllNames().stream()
        .filter(name -> name.getSheetIndex() < 0)
        .map(XSSFName::getNameName)
        .toList();
  }

  static List<String> functions() {
    return names().stream().filter(name -> !name.startsWith("WK_")).toList();
  }

  private static List<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** A definition without its texts and error values. */
  private static String code(String name) {
    return BOOK.getName(name).getRefersToFormula().replaceAll("\"[^\"]*\"|#(VALUE|NUM)!", "0");
  }

  private static String parameterList(String name) {
    return found("^_xlfn\\.LAMBDA\\(((?:_xl(?:pm|op)\\.\\w+,)*)", code(name)).get(0);
  }

  @Test
  void theEditionHasItsFunctions() {
    assertThat(functions())
        .containsExactlyInAnyOrderElementsOf(
            Catalogue.all().stream()
                .map(WorksheetFunction::name)
                .filter(name -> !Exceptions.MISSING.contains(name))
                .toList());
    assertThat(Sheets.texts(BOOK.getSheetAt(0)))
        .containsAll(functions().stream().map(name -> Catalogue.get(name).signature()).toList());
  }

  @ParameterizedTest
  @MethodSource("functions")
  void theParametersAreTheCatalogues(String name) {
    assertThat(parameterList(name).replace("_,", ","))
        .isEqualTo(
            Catalogue.get(name).parameters().stream()
                .map(each -> (each.optional() ? "_xlop." : "_xlpm.") + each.name() + ",")
                .collect(joining()));
  }

  @ParameterizedTest
  @MethodSource("names")
  void aDefinitionIsWithinExcelsLimits(String name) {
    String formula = BOOK.getName(name).getRefersToFormula();
    assertThat(name).matches("[A-Z][A-Z0-9_]+").doesNotMatch(CELL);
    assertThat(formula).hasSizeLessThan(8192);
    assertThat(BOOK.getName(name).getComment()).hasSizeBetween(1, 255);
    assertThat(found("\"([^\"]*)\"", formula)).allMatch(text -> text.length() <= 255);
    Deque<Integer> arguments = new ArrayDeque<>();
    for (char c : code(name).toCharArray()) {
      switch (c) {
        case '(' -> arguments.push(1);
        case ',' -> arguments.push(arguments.pop() + 1);
        case ')' -> assertThat(arguments.pop()).as("arguments").isLessThan(254);
        default -> assertThat(arguments).as("nesting").hasSizeLessThan(64);
      }
    }
    assertThat(arguments).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyFunctionAndVariableHasItsPrefix(String name) {
    String code = code(name);
    assertThat(code).doesNotContain(" ", "[", "$");
    assertThat(found("([\\w.]+)\\(", code))
        .doesNotContain(name)
        .allMatch(
            each ->
                NEWER.contains(each)
                    || names().contains(each)
                    || FunctionMetadataRegistry.getFunctionByName(each) != null);
    assertThat(found("(?<![\\w.])([A-Za-z_][\\w.]*+)(?!\\()", code))
        .allMatch(each -> each.matches("_xl(pm|op)\\.[A-Za-z]\\w*|TRUE|FALSE"));
    assertThat(found("_xl(?:pm|op)\\.(\\w+)", code)).noneMatch(each -> each.matches(CELL));
    assertThat(found("_xlop\\.(\\w+)", code))
        .isEqualTo(found("_xlop\\.(\\w+)", parameterList(name)));
    assertThat(found("ISOMITTED\\(_xlpm\\.(\\w+)", code))
        .isSubsetOf(found("\\.(\\w+)", parameterList(name)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LAMBDA(x0, x0)|looks like a cell",
        "LAMBDA(z, LET(c, 1, c))|looks like a cell",
        "LAMBDA(h, H, 1)|declared twice",
        "LAMBDA(Kz, KZ(Kz, 1))|hides the function KZ",
        "LAMBDA(z, LET(a, 1, a) + a)|a is not declared",
        "LAMBDA(z, TEXTSPLIT(z))|not a known function",
        "LAMBDA(z, ABS(z)|unbalanced"
      })
  void aFormulaThatExcelWouldMisreadIsRefused(String formula, String problem) {
    assertThatThrownBy(() -> StoredForm.of(formula, Set.of("KZ"))).hasMessageContaining(problem);
  }

  @Test
  void aParameterMayShareTheNameOfAFunctionThatIsNotCalled() {
    assertThat(StoredForm.of("LAMBDA(Kz, [I], Kz * I & \" I \")", Set.of("KZ")))
        .isEqualTo("_xlfn.LAMBDA(_xlpm.Kz,_xlop.I,_xlpm.Kz*_xlpm.I&\" I \")");
  }

  @Test
  void theExamplesCallOnlyWhatTheEditionHas() {
    XSSFWorkbook book = Sheets.open(Examples.books(Target.LAMBDA).get("summary.xlsx"));
    String formulas =
        Sheets.cells(book)
            .filter(cell -> cell.getCellType() == CellType.FORMULA)
            .map(Cell::getCellFormula)
            .collect(joining(" "));
    assertThat(found("([\\w.]*(?:KZ|DELTAK|Z0_|WIND_)\\w*)\\(", formulas))
        .contains("KZ_MULTI")
        .isSubsetOf(functions());
    assertThat(book.getAllNames())
        .filteredOn(name -> name.getSheetIndex() < 0)
        .hasSameSizeAs(names());
  }
}
