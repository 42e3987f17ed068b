package org.windkz.host.calc;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.uno.Any;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.windkz.function.Catalogue;
import org.windkz.function.ErrorCode;
import org.windkz.function.WorksheetFunction;
import org.windkz.host.poi.Spelling;

/** Holds the host to the catalogue, with no need of LibreOffice. */
class CalcFunctionsTest {
  private static final CalcFunctions HOST = new CalcFunctions();

  @Test
  void hasAMethodForEachFunctionAndNoOther() {
    assertThat(List.of(XWindkz.class.getDeclaredMethods()))
        .allMatch(method -> method.getReturnType() == Object.class)
        .map(method -> method.getName() + List.of(method.getParameterTypes()))
        .containsExactlyInAnyOrderElementsOf(
            Catalogue.all().stream()
                .map(
                    each ->
                        each.name() + Collections.nCopies(each.parameters().size(), Object.class))
                .toList());
  }

  @Test
  void isStoredAsOurWorkbooksSpellIt() {
    assertThat(HOST.getServiceName() + ".KZ").isEqualToIgnoringCase(Spelling.CALC.of("KZ"));
  }

  static Stream<String> names() {
    return Catalogue.all().stream().map(WorksheetFunction::name);
  }

  /** A method that dropped or swapped an argument would pass on another error, or none. */
  @ParameterizedTest
  @MethodSource("names")
  void passesEveryArgumentInItsPlace(String name) throws ReflectiveOperationException {
    int count = Catalogue.get(name).parameters().size();
    Class<?>[] types = Collections.nCopies(count, Object.class).toArray(new Class<?>[0]);
    for (int first = 0; first <= count; first++) {
      Object[] arguments = new Object[count];
      Arrays.fill(arguments, CalcErrors.number(ErrorCode.REF));
      Arrays.fill(arguments, 0, first, "KZ");
      if (first < count) {
        arguments[first] = CalcErrors.number(ErrorCode.DIV0);
      }
      assertThat(shown(XWindkz.class.getMethod(name, types).invoke(HOST, arguments)))
          .isEqualTo(shown(CalcCall.call(name, arguments)));
    }
  }

  @Test
  void whatIsNoCellValueInARangeIsAnErrorAndNotABlank() {
    Object[][] fetch = {{0.01, Any.VOID}, {1.0, 0.1}};
    assertThat(shown(HOST.KZ_MULTI(50.0, fetch, Any.VOID, Any.VOID))).isEqualTo("#VALUE!");
  }

  private static String shown(Object result) {
    if (result instanceof Object[] many) {
      return Arrays.stream(many).map(CalcFunctionsTest::shown).toList().toString();
    }
    return result instanceof Double number && number.isNaN()
        ? CalcErrors.code(number).text()
        : result.toString();
  }
}
