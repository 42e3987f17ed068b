package org.windkz.qa.audit.judge.compare;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.windkz.qa.Curve;
import org.windkz.qa.KzMistakes;
import org.windkz.qa.Mistake;
import org.windkz.qa.Situation;
import org.windkz.wind.KzTable;
import org.windkz.wind.LengthUnit;

/** The mistakes that a whole curve can show, beyond those that one value can. */
public final class CurveMistakes {
  /** The metric tables round their heights to 0.1 m. */
  private static final double ROUNDED_HEIGHT = 0.11;

  static final Mistake<Situation> HIGHER_ROW =
      new Mistake<>(
          "a step look-up that takes a higher table row, which is on the safe side",
          KzMistakes.WRONG_ROW.gives(),
          true);

  static final List<Mistake<Situation>> ALL =
      Stream.concat(
              KzMistakes.ALL.stream(),
              Stream.of(
                  new Mistake<Situation>(
                      "a step look-up that takes the next table row up, which is on the safe side",
                      s ->
                          rows(s)
                              .filter(row -> row.z() >= s.z() - ROUNDED_HEIGHT)
                              .limit(2)
                              .map(KzTable.Row::kz),
                      true),
                  new Mistake<Situation>(
                      "the wrong table row: the one below, without interpolation",
                      s ->
                          Stream.concat(rows(s).limit(1), rows(s).filter(row -> row.z() <= s.z()))
                              .reduce((a, b) -> b)
                              .map(KzTable.Row::kz)
                              .stream(),
                      true),
                  // As the shared entry, in a sheet that does not hold Kz above zg.
                  Mistake.<Situation>of(
                      "feet read as metres",
                      s -> s.law().isPresent(),
                      s ->
                          Curve.of(s.law().orElseThrow())
                              .withHighest(Double.MAX_VALUE)
                              .kz(LengthUnit.METRE.to(LengthUnit.FOOT, s.z()))),
                  Mistake.<Situation>of(
                          "the formula rounded up to two decimals",
                          s -> Math.ceil(s.kz() * 100) / 100)
                      .exactly(),
                  Mistake.<Situation>of(
                          "the formula cut off at two decimals",
                          s -> Math.floor(s.kz() * 100) / 100)
                      .exactly()))
          .toList();

  private CurveMistakes() {}

  private static Stream<KzTable.Row> rows(Situation situation) {
    return situation.table().stream().flatMap(table -> table.rows().stream());
  }

  public static String diagnosis(List<Mistake<Situation>> mistakes) {
    return mistakes.isEmpty()
        ? "No known mistake reproduces this curve."
        : mistakes.stream()
            .map(Mistake::name)
            .distinct()
            .collect(joining("; or ", "Could come from: ", "."));
  }
}
