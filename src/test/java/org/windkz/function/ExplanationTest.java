package org.windkz.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.windkz.Cases;
import org.windkz.Literals;

class ExplanationTest {
  private static Value.Grid explain(String function, String arguments) {
    return (Value.Grid)
        Catalogue.get("WIND_EXPLAIN")
            .call(Literals.list('"' + function + "\"," + arguments).toArray(Value[]::new));
  }

  static Stream<Cases.Case> singleCalls() {
    return Cases.all().stream()
        .filter(each -> !each.has("range") && !each.has("table") && !each.has("explain"));
  }

  @ParameterizedTest
  @MethodSource("singleCalls")
  void endsWithTheFunctionsOwnResultOrItsReason(Cases.Case each) {
    Value result = Catalogue.get(each.function()).call(each.arguments().toArray(Value[]::new));
    Value.Grid working = explain(each.function(), each.argumentText());
    List<Value> last = working.row(working.rows() - 1);
    if (result instanceof Value.Failure failure) {
      assertThat(last.get(0).plain()).isEqualTo("Refused");
      assertThat(last.get(4).plain()).isEqualTo(failure.code().text() + " " + failure.reason());
    } else {
      assertThat(last.get(0).plain()).isEqualTo("Result");
      assertThat(last.get(3)).isEqualTo(result);
      if (!each.arguments().isEmpty()) {
        assertThat(IntStream.range(1, working.rows() - 1).mapToObj(row -> working.at(row, 3)))
            .contains(result);
      }
    }
    assertThat(Cases.cells(working)).allMatch(cell -> cell.plain().length() <= 255);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          KZ            | 10,"C"                                   | The floor governs: z = 10 is raised to 15 ft
          KZ            | 2000,1                                   | the peak value is held
          KZ_ASCE       | 20,"B",2016,,"envelope"                  | raised to 30 ft
          KZ_TABLE      | 5,"C",2016                               | the first row covers all lower heights
          KZ_AASHTO     | 3,"m"                                    | raised to 5 m
          DELTAK        | 300,0.066,1,0.01                         | The cap governs
          DELTAK_F      | 0.066,1,0.001                            | The limit F = 1 governs
          DELTAK_F      | 0.066,1,7                                | The limit F = 0 governs
          KZ_MULTI      | 50,{0.01,"inf";1,0.02;0.01,0.01}         | The lower limit governs
          KZ_MULTI      | 50,{0.01,"inf";1,3;0.01,0.02;1,0.01}     | The upper limit governs
          KZ_MULTI      | 50,{0.01,"inf";1,0.01;0.066,20}          | never fades
          KZ_STATIONS   | 50,{0.01,"inf";0.9,0.05;1,0.05}          | The guard governs; stepwise gives 0.765
          Z0_LETTAU     | 20,400,1000                              | overstates z0
          KZ_TRANSITION | 30,"C","B",1                             | Read as z0 = 0.066 ft
          KZ_TRANSITION | 30,"C","B",1500                          | #NUM! x = 1500 would be miles; for feet write "1500 ft"
          KZ_TRANSITION | 30,"C","B","1,500 m"                     | reads two ways; write 1500 or 1.500
          KZ            | 1,66                                     | #NUM! terrain = 66 is out of range
          KZ            | 30,"A"                                   | Exposure A left ASCE 7 in 2002
          KZ            | ,1                                       | #VALUE! z is blank
          KZ            | #N/A,1                                   | #N/A z is #N/A
          KZ            | {20,30},1                                | z is a range
          KZ_ASCE       | 30,"C",-9                                | in quotes, or it is a subtraction
          KZ_MULTI      | 50,{0.01,"inf";"twon",1}                 | fetch, row 2: terrain = "twon"
          KZ_MULTI      | 50,{0.01,"inf";1,#REF!}                  | fetch, row 2 holds #REF!
          """)
  void namesWhatGovernedOrWhyItRefused(String function, String arguments, String note) {
    Value.Grid working = explain(function, arguments);
    assertThat(IntStream.range(1, working.rows()).mapToObj(row -> working.at(row, 4).plain()))
        .anyMatch(text -> text.contains(note));
  }

  @Test
  void showsHowLengthsWereRead() {
    assertThat(explain("KZ_TRANSITION", "\"9.144 m\",0.066,1,\"2640 ft\"").plain())
        .contains("z\tInput\t\"9.144 m\"\t30\t", "x\tInput\t\"2640 ft\"\t0.5\tIn mi.");
  }
}
