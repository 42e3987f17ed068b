package org.windkz.qa.check.read;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.table.sheet.SheetRow;

/** Finds the inputs that a line of text gives, as in "ASCE 7-16, Exposure C, Kzt = 1.3". */
final class Statements {
  /** One input, and the row that gives it. */
  record Statement(HandColumn column, Value value, int row) {
    @Override
    public String toString() {
      return column.field().name() + " = " + value.plain() + " (row " + row + ")";
    }
  }

  static final String CLADDING = "C\\h*&\\h*C|components\\h(?:and|&)\\hcladding|cladding";
  static final String EXPOSURE = "exp(?:osure)?\\.?(?:\\h*cat(?:egory)?\\.?)?";
  static final String SPEED = "\\b(\\d[\\d.]*\\h*(?:mph|m/s|km/h|knots))";

  private static final int LONGEST_LINE = 2000;

  /** After a name: a remark in brackets, a sign or the next cell, and perhaps a formula. */
  private static final String IS =
      "(?:\\h*[(\\[]([^)\\]]{0,30})[)\\]])?[\\h:=]+(?:[^=\\t,;]{1,30}=\\h*)??";

  private static final String LENGTH = "(-?\\d[\\d,.]*\\d|\\d)\\h*(ft|feet|m|')?(?![\\w/-])";

  private static final List<Map.Entry<HandColumn, Pattern>> PATTERNS =
      List.of(
          pattern(
              HandColumn.STANDARD,
              "\\b(?:ASCE(?:/SEI)?|edition|code|standard)[\\h:=-]*(7[-–]\\d\\d)\\b"),
          pattern(HandColumn.STANDARD, "\\b(LRFD-?LTS|LTS)\\b"),
          pattern(HandColumn.STANDARD, "\\bLRFD\\h+(bridge)\\b"),
          pattern(HandColumn.UNITS, "\\bunits[\\h:=]+(ft|feet|m|SI|metric|imperial)\\b"),
          pattern(
              HandColumn.EXPOSURE,
              "(?<!upwind\\h)\\b"
                  + EXPOSURE
                  + "[\\h:=\"'-]+((?-i:[BCD]))\\b(?!\\W{1,3}(?:and |or |to"
                  + " )?(?-i:[BCD])\\b(?!\\h*&))"),
          pattern(HandColumn.PROCEDURE, "\\b(C\\h*&\\h*C|components\\h(?:and|&)\\hcladding)\\b"),
          pattern(HandColumn.PROCEDURE, "\\b(envelope|directional)(?:\\hprocedure|\\hmethod|\\))"),
          pattern(HandColumn.PROCEDURE, "\\bprocedure[\\h:=]+(envelope|directional|cladding)\\b"),
          pattern(HandColumn.PROCEDURE, "\\b(MWFRS)\\b(?!.*(?:envelope|directional))"),
          named(HandColumn.SPEED, "(\\d{2,3}(?:\\.\\d+)?)\\h*(mph|m/s|km/h|knots)?(?![\\w.-])"),
          pattern(HandColumn.SPEED, "(?<!asd[\\h:=]{0,4})" + SPEED),
          factor(HandColumn.KD),
          factor(HandColumn.KZT),
          factor(HandColumn.KE),
          factor(HandColumn.IMPORTANCE),
          named(HandColumn.ELEVATION, LENGTH),
          named(HandColumn.H, LENGTH));

  private static final Pattern RESULT =
      Pattern.compile(
          "(?i)(?<![\\w/])([Kq][zh])"
              + IS
              + "(\\d*[.,]\\d+|\\d\\d+)(?![\\w(*×^-]|\\.\\d|\\h*[(*×xK])");

  /** Most rows have none of these beside their values, and need no closer look. */
  private static final List<String> WORTH_A_LOOK =
      List.of("&", "=", ":", "exp", "cladd", "envel", "kzt");

  private Statements() {}

  static List<Statement> in(SheetRow row) {
    return in(line(row, column -> true), row.number());
  }

  /** What some cells of a row of the table say, such as its case's name and its remarks. */
  static List<Statement> in(SheetRow row, IntPredicate columns) {
    String line = line(row, columns);
    String lower = line.toLowerCase(Locale.ROOT);
    for (String clue : WORTH_A_LOOK) {
      if (lower.contains(clue)) {
        return in(line, row.number());
      }
    }
    return List.of();
  }

  /** The results that a line of text gives, such as "qh = 28.2 (row 3)". */
  static Stream<String> results(SheetRow row) {
    return RESULT
        .matcher(line(row, column -> true))
        .results()
        .map(found -> found.group(1) + " = " + found.group(3) + " (row " + row.number() + ")");
  }

  private static String line(SheetRow row, IntPredicate columns) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < row.cells().size(); column++) {
      if (columns.test(column) && !row.at(column).isBlank()) {
        line.append(line.isEmpty() ? "" : "\t").append(row.at(column).plain());
      }
    }
    return line.substring(0, Math.min(line.length(), LONGEST_LINE));
  }

  private static List<Statement> in(String line, int row) {
    List<Statement> found = new ArrayList<>();
    for (Map.Entry<HandColumn, Pattern> pattern : PATTERNS) {
      Matcher match = pattern.getValue().matcher(line);
      while (match.find()) {
        found.add(new Statement(pattern.getKey(), value(match), row));
      }
    }
    return found;
  }

  /** What some statements say of an input, if they say one thing. */
  static Optional<Statement> agreed(List<Statement> statements, HandColumn column) {
    List<Statement> about = statements.stream().filter(each -> each.column() == column).toList();
    return about.stream().map(each -> Words.key(each.value().plain())).distinct().count() == 1
        ? Optional.of(about.get(0))
        : Optional.empty();
  }

  /** A word, or a number with the unit that follows it or that its name has in brackets. */
  private static Value value(Matcher match) {
    if (match.groupCount() == 1) {
      return Value.of(match.group(1));
    }
    String bracketed = String.valueOf(match.group(1));
    String unit =
        match.group(3) != null
            ? match.group(3)
            : bracketed.matches("ft|m|mph|m/s|km/h") ? bracketed : "";
    return Value.of((match.group(2) + " " + unit).strip());
  }

  /** A factor is below 10, which tells it from the number of a clause. */
  private static Map.Entry<HandColumn, Pattern> factor(HandColumn column) {
    return named(column, "(\\d(?:[.,]\\d{1,9}+)?+|\\.\\d{1,9}+)()(?![\\w(+-]|\\.\\d)");
  }

  /** An input that follows one of its names. A name of one letter needs a sign or a new cell. */
  private static Map.Entry<HandColumn, Pattern> named(HandColumn column, String value) {
    Stream<String> names =
        column
            .names()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(
                name -> name.length() > 2 || name.startsWith("K") ? name : name + "(?= *[:=\\t(])");
    return pattern(column, names.collect(joining("|", "(?<![\\w/])(?:", ")")) + IS + value);
  }

  private static Map.Entry<HandColumn, Pattern> pattern(HandColumn column, String regex) {
    return Map.entry(column, Pattern.compile(regex, Pattern.CASE_INSENSITIVE));
  }
}
