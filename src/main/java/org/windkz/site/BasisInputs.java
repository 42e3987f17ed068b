package org.windkz.site;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windkz.wind.GroundElevation;
import org.windkz.wind.Range;
import org.windkz.wind.Topography;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;
import org.windkz.wind.VelocityPressure.Factor;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Inputs.Label;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Validation;
import org.windkz.workbook.method.EditionChoice;
import org.windkz.workbook.method.Measures;

/** The study's input cells, with the same refusals as {@link Basis}. */
final class BasisInputs {
  static final String NO_FEATURE = "none";

  final Slot height;
  final Slot edition;
  final Slot speed;
  final Slot kd;
  final Slot importance;
  final Slot shape;
  final Slot hill;
  final Slot halfLength;
  final Slot x;
  final Slot elevation;

  /** Holds while every input is sound. */
  final Formula sound;

  private final Measures measures;

  BasisInputs(Page page, Measures measures, Basis basis) {
    this.measures = measures;
    Units units = basis.units();
    Inputs inputs = Inputs.section(page, "Inputs");
    Formula length = measures.height();
    height =
        measures.input(
            inputs,
            Label.of("Mean roof height", "h", "26.2", length),
            Units::heights,
            Formula.number(basis.height()));
    edition = EditionChoice.input(inputs, Optional.of(basis.edition()));
    speed =
        optional(
            inputs,
            Label.of("Basic wind speed", "V", "26.5", VelocityPressure.speeds(units).unit()),
            VelocityPressure.speeds(units),
            basis.speed().stream().boxed().findFirst(),
            "blank for no qz");
    kd =
        factor(inputs, Label.of("Directionality factor", "Kd", "26.6", "-"), Factor.KD, basis.kd());
    importance =
        factor(
            inputs,
            Label.of("Importance factor", "I", "7-05 6.5.5", "-"),
            Factor.IMPORTANCE,
            basis.importance());
    elevation =
        measures.input(
            inputs,
            Label.of("Ground elevation", "ze", "7-16 26.9", length),
            GroundElevation::range,
            Formula.number(basis.elevation()));
    inputs.require(
        Formula.of("OR({0}=0,{1})", elevation, has(Factor.KE)),
        Formula.text("This edition has no Ke: set the elevation to 0."));
    List<String> shapes =
        Stream.concat(
                Stream.of(NO_FEATURE),
                Arrays.stream(Topography.Shape.values()).map(Topography.Shape::label))
            .toList();
    shape =
        inputs.choice(
            Label.of("Topographic feature", "", "26.8.1", "-"),
            shapes,
            Formula.text(basis.feature().map(each -> each.shape().label()).orElse(NO_FEATURE)));
    String without = "blank with no feature";
    hill =
        optional(
            inputs,
            Label.of("Its height", "H", Topography.CLAUSE, length),
            Topography.heights(units),
            basis.feature().map(Topography::height),
            without);
    halfLength =
        optional(
            inputs,
            Label.of("Its half-length", "Lh", Topography.CLAUSE, length),
            Topography.halfLengths(units),
            basis.feature().map(Topography::halfLength),
            without);
    x =
        optional(
            inputs,
            Label.of("Crest to site, negative upwind", "x", Topography.CLAUSE, length),
            Topography.distances(units),
            basis.feature().map(Topography::x),
            without);
    inputs.require(
        Formula.of("OR({0}={1},COUNT({2},{3},{4})=3)", shape, NO_FEATURE, hill, halfLength, x),
        Formula.text("A topographic feature needs H, Lh and x."));
    sound = inputs.check();
  }

  private Formula has(Factor factor) {
    return EditionChoice.by(edition, each -> Formula.live(factor.isIn(each) ? "TRUE" : "FALSE"));
  }

  private Slot factor(Inputs inputs, Label label, Factor factor, double value) {
    Slot cell = measures.input(inputs, label, each -> factor.range(), Formula.number(value));
    inputs.require(
        Formula.of("OR({0}=1,{1})", cell, has(factor)),
        Formula.text("This edition's qz has no " + label.symbol() + ": set it to 1."));
    return cell;
  }

  private Slot optional(
      Inputs inputs, Label label, Range range, Optional<Double> value, String whenBlank) {
    String takes = "a number " + range.describe() + "; " + whenBlank;
    Slot cell = inputs.cell(label, takes, value.map(Formula::number).orElse(Formula.EMPTY));
    Inputs.Bounds bounds = measures.bounds(each -> range);
    Validation.number(cell, bounds);
    inputs.require(
        Formula.of("OR(ISBLANK({0}),{1})", cell, bounds.holds(cell)),
        Formula.text(label.description() + " needs: " + takes));
    return cell;
  }
}
