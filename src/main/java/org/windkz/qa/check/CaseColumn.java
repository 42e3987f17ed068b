package org.windkz.qa.check;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.windkz.qa.Standard;
import org.windkz.wind.VelocityPressure;
import org.windkz.workbook.Look;
import org.windkz.workbook.Styles;

/**
 * The columns of the checking workbook's sheet of cases. One that no case fills is left out. Those
 * after the diagnosis are the working, which is not printed.
 */
enum CaseColumn {
  CASE("Case", 20, Look.TEXT, Styles.GENERAL),
  ROW("Row in file", 7, Look.VALUE, "0"),
  QUANTITY("Quantity", 9, Look.VALUE, Styles.GENERAL),
  BASIS("Standard or clause", 18, Look.TEXT, Styles.GENERAL),
  UNITS("Units", 6, Look.VALUE, Styles.GENERAL),
  Z("z, ft or m", 7, Look.INPUT, Styles.GENERAL),
  Z0("z0, ft or m", 8, Look.INPUT, Styles.GENERAL),
  UPWIND("Upwind z0", 8, Look.INPUT, Styles.GENERAL),
  X("x, mi or km (to 200)", 8, Look.INPUT, Styles.GENERAL),
  HEIGHT("H", 6, Look.INPUT, Styles.GENERAL),
  FRONTAL_AREA("S", 7, Look.INPUT, Styles.GENERAL),
  GROUND_AREA("A", 8, Look.INPUT, Styles.GENERAL),
  SPEED("V, mph or m/s", 7, Look.INPUT, Styles.GENERAL),
  KD("Kd", 5, Look.INPUT, Styles.GENERAL),
  KZT("Kzt", 5, Look.INPUT, Styles.GENERAL),
  KE("Ke", 5, Look.INPUT, Styles.GENERAL),
  IMPORTANCE("I", 5, Look.INPUT, Styles.GENERAL),
  HAND("By hand", 9, Look.INPUT, Styles.GENERAL),
  COMPUTED("Computed", 10, Look.RESULT, Styles.KZ),
  DIFFERENCE("Difference", 10, Look.VALUE, "+0.000;-0.000;0.000"),
  VERDICT("Verdict", 10, Look.VALUE, Styles.GENERAL),
  UNSAFE("Unsafe", 8, Look.VALUE, Styles.GENERAL),
  DIAGNOSIS("Route or diagnosis", 46, Look.TEXT, Styles.GENERAL),
  KZD("Kzd", 6, Look.VALUE, Styles.KZ),
  KZU("Kzu", 6, Look.VALUE, Styles.KZ),
  K33D("K33,d", 6, Look.VALUE, Styles.KZ),
  K33U("K33,u", 6, Look.VALUE, Styles.KZ),
  F("F", 6, Look.VALUE, Styles.KZ),
  PER_KZ("qz per unit Kz", 8, Look.VALUE, Styles.TWO),
  FORMULA("By the formula", 9, Look.VALUE, Styles.KZ),
  FUNCTION("windkz", 9, Look.VALUE, Styles.KZ),
  TABLE("By the table", 9, Look.VALUE, Styles.KZ),
  FLAT("Below 10 m", 7, Look.VALUE, Styles.KZ),
  TOLERANCE("Tolerance", 10, Look.VALUE, Styles.KZ),
  AS_FILED("For the values in the file", 46, Look.TEXT, Styles.GENERAL);

  final String heading;
  final int width;
  final Look look;
  final String format;

  CaseColumn(String heading, int width, Look look, String format) {
    this.heading = heading;
    this.width = width;
    this.look = look;
    this.format = format;
  }

  /** The columns that some of these findings fill, in order. */
  static List<CaseColumn> usedBy(List<Finding> findings, boolean callsFunctions) {
    Set<CaseColumn> used =
        EnumSet.of(
            CASE,
            ROW,
            QUANTITY,
            BASIS,
            UNITS,
            FORMULA,
            HAND,
            TOLERANCE,
            COMPUTED,
            DIFFERENCE,
            VERDICT,
            UNSAFE,
            DIAGNOSIS,
            AS_FILED);
    if (callsFunctions) {
      used.add(FUNCTION);
    }
    findings.forEach(finding -> finding.worked().ifPresent(worked -> add(worked.subject(), used)));
    return List.copyOf(used);
  }

  private static void add(Subject subject, Set<CaseColumn> used) {
    if (subject instanceof Subject.Pressure pressure) {
      used.addAll(List.of(SPEED, PER_KZ));
      VelocityPressure wind = pressure.wind();
      Map.of(KD, wind.kd(), KZT, pressure.kzt(), KE, wind.ke(), IMPORTANCE, wind.importance())
          .forEach(
              (column, factor) -> {
                if (factor != 1) {
                  used.add(column);
                }
              });
      add(pressure.kz(), used);
    } else if (subject instanceof Subject.ByExposure letter) {
      used.addAll(
          letter.situation().standard() == Standard.LTS
              ? List.of(Z, TABLE, FLAT)
              : List.of(Z, TABLE));
    } else if (subject instanceof Subject.ByRoughness) {
      used.addAll(List.of(Z, Z0));
    } else {
      used.addAll(
          subject instanceof Subject.AfterChange
              ? List.of(Z, Z0, UPWIND, X, KZD, KZU, K33D, K33U, F)
              : List.of(HEIGHT, FRONTAL_AREA, GROUND_AREA));
    }
  }
}
