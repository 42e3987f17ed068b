package org.windkz.qa.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.windkz.function.Value;
import org.windkz.qa.KzMistakes;
import org.windkz.qa.Situation;
import org.windkz.table.CellProblem;
import org.windkz.table.Field;
import org.windkz.table.UserTable;
import org.windkz.wind.Exposure;
import org.windkz.wind.Units;
import org.windkz.workbook.Verdict;

/** A table of hand results, judged. A row is a case, and may hold several values. */
public final class HandCheck {
  private final String source;
  private final List<String> warnings;
  private final List<List<Finding>> cases = new ArrayList<>();

  /**
   * Judges every row. A bad one is INVALID, and the others go on.
   *
   * @param supplied values for the columns that the file lacks
   * @param tolerance for Kz and dK, in place of the usual ones
   * @param progress told of each row
   */
  public HandCheck(
      UserTable table,
      Map<HandColumn, Value> supplied,
      OptionalDouble tolerance,
      Runnable progress) {
    source = table.source();
    warnings = table.warnings();
    requireUnits(table, supplied);
    for (UserTable.Entry entry : table.entries()) {
      CaseReader reader = new CaseReader(new RowCells(table, entry, supplied));
      cases.add(
          reader.hands().stream()
              .map(hand -> judge(reader, entry.number(), hand, tolerance))
              .sorted(Finding.WORST_FIRST)
              .toList());
      progress.run();
    }
  }

  private static void requireUnits(UserTable table, Map<HandColumn, Value> supplied) {
    Field z = HandColumn.Z.field();
    boolean stated =
        supplied.containsKey(HandColumn.UNITS)
            || table.has(HandColumn.UNITS.field())
            || table.unit(z).isPresent()
            || table.has(HandColumn.FRONTAL_AREA.field())
            || !table.has(z);
    if (!stated
        && table.entries().stream()
            .allMatch(entry -> entry.raw(z).plain().matches("[\\d.,\\h]*"))) {
      throw table
          .entries()
          .get(0)
          .problem(
              z,
              "the heights have no unit; put one in the heading, as in \"z (ft)\", or give --units"
                  + " ft or m")
          .inFile();
    }
  }

  private static Finding judge(
      CaseReader reader, int row, HandColumn hand, OptionalDouble tolerance) {
    try {
      Units units = reader.units(hand);
      return Finding.judge(
          reader.name(),
          row,
          reader.subject(hand, units),
          units,
          reader.hand(hand, units),
          tolerance);
    } catch (CellProblem e) {
      String hint =
          reader
              .withUnknownExposure(hand)
              .map(situation -> defaulted(reader, hand, situation, tolerance))
              .orElse("");
      return Finding.invalid(
          reader.name(), row, reader.cells().asWritten(hand), e.getMessage() + hint);
    }
  }

  private static String defaulted(
      CaseReader reader, HandColumn hand, Situation situation, OptionalDouble tolerance) {
    try {
      double value = reader.hand(hand, situation.units());
      return Arrays.stream(Exposure.values())
          .filter(
              exposure ->
                  Finding.judge(
                              "",
                              0,
                              new Subject.ByExposure(situation.with(exposure)),
                              situation.units(),
                              value,
                              tolerance)
                          .verdict()
                      == Verdict.OK)
          .findFirst()
          .map(
              exposure ->
                  ". Could come from: "
                      + KzMistakes.UNKNOWN_LETTER
                      + " (the hand value is that of Exposure "
                      + exposure
                      + ").")
          .orElse("");
    } catch (CellProblem e) {
      return "";
    }
  }

  /** Whether every value is OK. */
  public boolean allOk() {
    return cases.stream().allMatch(findings -> findings.get(0).verdict() == Verdict.OK);
  }

  /** The number of hand values. */
  public int size() {
    return cases.stream().mapToInt(List::size).sum();
  }

  String source() {
    return source;
  }

  /** What was assumed or left unread in the file. */
  List<String> warnings() {
    return warnings;
  }

  /** In the file's order; each case has its worst value first. */
  List<List<Finding>> cases() {
    return cases;
  }

  List<Finding> worstFirst() {
    return cases.stream().flatMap(List::stream).sorted(Finding.WORST_FIRST).toList();
  }
}
