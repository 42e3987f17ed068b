package org.windkz.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.windkz.Sheets;

class EquationTest {
  private final Book book = new Book(Target.PLAIN);
  private final Page page = book.page("Calc", "Calc", "None");

  private Slot cell(double value, String format) {
    return page.line().add(1, Look.VALUE, format).set(Formula.number(value));
  }

  private Sheet work(Equation equation) {
    Steps steps = new Steps(page);
    steps.section("Steps");
    steps.add(new Step("Answer", "y", "").is(equation));
    return Sheets.open(book).getSheetAt(0);
  }

  private void assertWorks(Equation equation, String shown, double value) {
    Sheet sheet = work(equation);
    assertThat(Sheets.text(Sheets.at(sheet, "Answer", "Working"))).isEqualTo(shown);
    assertThat(Sheets.number(Sheets.value(sheet, "Answer"))).isCloseTo(value, within(5e-6));
  }

  @Test
  void eachCellIsShownWithTheDecimalsOfItsFormat() {
    assertWorks(
        Equation.of(
            "{} × ({z} / {zg})^(2 / {α})",
            2.01,
            cell(66, Styles.GENERAL),
            cell(906.3012, Styles.ONE),
            cell(9.50296, Styles.KZ)),
        "2.01 × (z / zg)^(2 / α) = 2.01 × (66 / 906.3)^(2 / 9.503)",
        1.15811);
  }

  @Test
  void aLeadingMinusAppliesAfterThePower() {
    assertWorks(Equation.of("10^(−{a}²)", 2), "10^(−a²) = 10^(−2²)", 1e-4);
  }

  @Test
  void aNegativeValueIsBracketedAndASymbolTakesOneValue() {
    assertWorks(
        Equation.of("max({±a}²; {b}) − {±a}", cell(-3, Styles.ONE), Formula.of("1+1")),
        "max(a²; b) − a = max((-3.0)²; 2) − (-3.0)",
        12);
  }

  @Test
  void onlyTheCaseThatAppliesIsShown() {
    Slot x = cell(0, Styles.GENERAL);
    assertWorks(
        Equation.of("1 / {x}", x)
            .unless(Formula.of("{0}=0", x), Equation.of("1").remark(", as x is 0")),
        "1, as x is 0",
        1);
  }

  @Test
  void aSheetWithoutItsInputsShowsNoWorkingButHasRoomForIt() {
    Slot a = cell(1, Styles.KZ);
    page.gate(Formula.of("FALSE"));
    Sheet sheet = work(Equation.of("{a} + ".repeat(9) + "{a}", a));
    assertThat(Sheets.text(Sheets.at(sheet, "Answer", "Working"))).isEmpty();
    assertThat(Sheets.find(sheet, "Answer").getRow().getHeightInPoints())
        .isGreaterThan(Line.HEIGHT);
  }

  @Test
  void aStatementThatCannotBeComputedAsShownIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Equation.of("2 z"));
    assertThatIllegalArgumentException().isThrownBy(() -> Equation.of("{z}", 1, 2));
  }
}
