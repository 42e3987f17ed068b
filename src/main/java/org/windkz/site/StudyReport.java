package org.windkz.site;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windkz.function.Value;
import org.windkz.table.CsvOutput;
import org.windkz.wind.DesignKz;
import org.windkz.wind.Edition;
import org.windkz.wind.ExposureRule;
import org.windkz.wind.Fetch;
import org.windkz.wind.Length;
import org.windkz.wind.Numbers;
import org.windkz.wind.Station;
import org.windkz.wind.Topography;
import org.windkz.wind.VelocityPressure;

/** Prints a study, for people and for programs. */
public final class StudyReport {
  private static final String ROW = "%-10s %-7s %-9s %8s %10s %11s %6s %9s %10s";

  private StudyReport() {}

  public static void csv(Study study, Appendable out) throws IOException {
    CsvOutput.headings(
        out,
        "direction",
        "sector",
        "exposure",
        "kz_rule",
        "kz_design",
        "difference_percent",
        "kzt",
        "qz_rule",
        "qz_design",
        "governs",
        "note");
    Optional<Study.Result> governing = study.governing();
    for (String direction : study.site().directions().keySet()) {
      List<Value> row = new ArrayList<>(List.of(Value.of(direction)));
      Optional<Study.Result> found = study.result(direction);
      if (found.isPresent()) {
        Study.Result result = found.get();
        row.addAll(
            List.of(
                Value.of(result.sector()),
                Value.of(result.exposure().name()),
                Value.of(result.ruleKz()),
                Value.of(result.designKz()),
                Value.of(100 * result.difference()),
                Value.of(result.kzt()),
                value(result.ruleQz()),
                value(result.designQz()),
                Value.of(found.equals(governing) ? "yes" : "no"),
                Value.blank()));
      } else {
        row.addAll(Collections.nCopies(9, Value.blank()));
        row.add(Value.of(noResult(study, direction)));
      }
      CsvOutput.print(out, row);
    }
  }

  public static void text(Study study, PrintWriter out) {
    Basis basis = study.basis();
    String unit = VelocityPressure.unit(basis.units());
    out.println("Site exposure study of " + study.site().source());
    out.println(
        "ASCE "
            + basis.edition().label()
            + ", directional procedure, h = "
            + new Length(basis.height(), basis.units().height()));
    out.println(
        basis.speed().isEmpty()
            ? "No --speed was given, so there is no qz."
            : Numbers.fill(
                "V = {} "
                    + VelocityPressure.speeds(basis.units()).unit()
                    + ", Kd = {}, Ke = {}, I = {}; qz in "
                    + unit,
                basis.speed().getAsDouble(),
                basis.kd(),
                basis.ke(),
                basis.importance()));
    out.println();
    out.println(
        format(
            ROW,
            "Wind from",
            "Sector",
            "Exposure",
            "Kz rule",
            "Kz design",
            "Difference",
            "Kzt",
            "qz rule",
            "qz design"));
    for (String direction : study.site().directions().keySet()) {
      out.println(
          study
              .result(direction)
              .map(
                  each ->
                      format(
                          ROW,
                          direction,
                          each.sector(),
                          each.exposure(),
                          format("%.3f", each.ruleKz()),
                          format("%.3f", each.designKz()),
                          format("%+.1f %%", 100 * each.difference()),
                          format("%.3f", each.kzt()),
                          pressure(each.ruleQz()),
                          pressure(each.designQz())))
              .orElse(format("%-10s %s", direction, noResult(study, direction))));
    }
    out.println();
    String among = study.site().missing().isEmpty() ? "" : ", among those with a result";
    out.println(
        study
            .governing()
            .map(
                each ->
                    format(
                        "Governing direction%s: %s (sector %s), design Kz = %.3f",
                        among, each.direction(), each.sector(), each.designKz()))
            .orElse("No direction has a result."));
    out.println();
    if (study.sectors().size() > 1) {
      out.println(
          "The sector is that of the design Kz; the exposure is the worst of the direction's"
              + " sectors.");
    }
    study.sectors().forEach(sector -> out.println(describe(sector, basis)));
    if (basis.edition() == Edition.ASCE_7_22) {
      out.println(DesignKz.NOTE_7_22);
    }
    basis.feature().ifPresent(feature -> out.println(Topography.CONDITIONS));
  }

  private static String describe(Study.SectorResult sector, Basis basis) {
    StringBuilder line =
        new StringBuilder(
            format(
                "Sector %s: Exposure %s, design Kz %.3f; %.0f %% of the first %s is B.",
                sector.name(),
                sector.rule().exposure(),
                sector.design().kz(),
                100 * sector.rule().shareB(),
                new Length(
                    ExposureRule.Distances.of(basis.units()).forB(basis.height()),
                    basis.units().height())));
    List<Station> noted =
        sector.fetch().stations(basis.height(), Fetch.Method.GUARDED).stream()
            .filter(station -> !station.note().isEmpty())
            .toList();
    // The stations nearest the site say most; the workbook has them all.
    noted.stream()
        .skip(Math.max(0, noted.size() - 3))
        .forEach(
            station ->
                line.append(" Station ")
                    .append(station.number())
                    .append(": ")
                    .append(station.note()));
    return sector.design().bound() == DesignKz.Bound.NONE
        ? line.toString()
        : line + " " + sector.design().bound().note();
  }

  static String noResult(Study study, String direction) {
    return "No result: the file lacks sector " + String.join(", ", study.missing(direction));
  }

  private static Value value(OptionalDouble number) {
    return number.isPresent() ? Value.of(number.getAsDouble()) : Value.blank();
  }

  private static String pressure(OptionalDouble qz) {
    return qz.isPresent() ? format("%.1f", qz.getAsDouble()) : "-";
  }

  @com.google.errorprone.annotations.FormatMethod
  private static String format(String pattern, Object... parts) {
    return String.format(Locale.ROOT, pattern, parts);
  }
}
