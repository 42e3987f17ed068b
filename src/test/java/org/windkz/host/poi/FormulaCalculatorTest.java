package org.windkz.host.poi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windkz.Cases;
import org.windkz.Literals;

class FormulaCalculatorTest {
  private final FormulaCalculator calculator = new FormulaCalculator();

  @ParameterizedTest
  @MethodSource("org.windkz.Cases#all")
  void givesEachCase(Cases.Case each) {
    each.check(calculator.evaluate(each.formula()).value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          KZ_TABLE({30,40},"C",2016)*100                   | {98,104}
          100*KZ_TABLE({30;40},"C",2016)                   | {98;104}
          -KZ_TABLE({15,20}*2,"C",2016)                    | {-0.98,-1.04}
          KZ_TABLE({30;40},"C",2016)*{1,100}               | {0.98,98;1.04,104}
          KZ_TABLE({30,40},"C",2016)>1                     | {FALSE,TRUE}
          KZ_TABLE({30,40},"C",2016)-{0.98,0.04}           | {0,1}
          SUM(KZ_TABLE({30,40},"C",2016))                  | 2.02
          SUM(KZ_TABLE({30,40},"C",2016)*{1,100})          | 104.98
          ROUND(MAX(KZ({33,66},1)),3)                      | 0.822
          TRANSPOSE(KZ_TABLE({30,40},"C",2016))            | {0.98;1.04}
          ROUND(INDEX(KZ_STATIONS(66,{1,"inf"}),2,14),3)   | 0.822
          ROUND(KZ_MULTI(66,{1,"inf"}),3)                  | 0.822
          IF(KZ(66,1)>1,"high","low")                      | "low"
          IFERROR(KZ(-1,1),7)                              | 7
          =round(kz(66,1e0),3)                             | 0.822
          """)
  void combinesOurFunctionsWithTheBuiltInOnes(String formula, String expected) {
    new Cases.Case("", formula, Literals.value(expected), 1e-12, Set.of())
        .check(calculator.evaluate(formula).value());
  }

  @Test
  void aWordWithoutQuotesIsExplained() {
    assertThat(calculator.evaluate("KZ(30,C)").reasons())
        .containsExactly("text needs quotes, as in \"C\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ROUND(KZ({33,66},1),2)                        | ROUND
          SUM(SQRT(KZ({33;66},1)))                      | SQRT
          KZ(ABS({33,66}*2),1)                          | ABS
          IFERROR(KZ({33,-1},1),0)                      | IFERROR
          KZ({33,66},1)&" at z"                         | &
          KZ({33,66},1)%                                | %
          INDEX(KZ({33,66},1),{1,2})                    | INDEX
          ROUND(INDEX(KZ_STATIONS(66,{1,"inf"}),0,14),3) | ROUND
          """)
  void refusesToDropPartOfAnArray(String formula, String culprit) {
    FormulaCalculator.Result result = calculator.evaluate(formula);
    assertThat(result.value().plain()).isEqualTo("#VALUE!");
    assertThat(result.reasons())
        .singleElement()
        .asString()
        .contains("cannot apply " + culprit + " to each cell");
  }

  @ParameterizedTest
  @ValueSource(strings = {"KZ(66,", "1)+(2", "KZZ(66,1)", "KZ(66,C)", "", "LET(a,1,a)"})
  void saysWhenItCannotReadAFormula(String formula) {
    FormulaCalculator.Result result = calculator.evaluate(formula);
    assertThat(result.value().plain()).isEqualTo("#NAME?");
    assertThat(result.reasons()).hasSize(1);
  }

  @Test
  void refusesAFormulaLongerThanExcels() {
    assertThat(calculator.evaluate("1+".repeat(4096) + "1").reasons())
        .containsExactly("the formula is longer than 8192 characters");
  }
}
