package org.windkz.qa.audit.drive;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.windkz.function.Value;
import org.windkz.qa.audit.drive.Response.Curve;
import org.windkz.qa.audit.drive.Response.Point;
import org.windkz.qa.audit.find.inputs.ExposureInput;
import org.windkz.qa.audit.find.inputs.HeightInput;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.sheet.Evaluator;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.qa.audit.sheet.Spreadsheet;
import org.windkz.wind.Exposure;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Units;

/** Drives Kz formulas through the heights and exposures, in memory. */
public final class Driver {
  /** Close together near the floors, and on and between the tables' rows. */
  private static final double[] FEET = {
    0, 2, 5, 7, 10, 12, 14, 15, 16, 18, 20, 23, 25, 28, 30, 32, 35, 40, 45, 50, 55, 60, 65, 70, 75,
    80, 90, 95, 100, 110, 120, 140, 150, 160, 180, 200, 225, 250, 275, 300, 350, 375, 400, 450, 475,
    500
  };

  private static final double[] METRES = {
    0, 0.5, 1, 2, 3, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 9.5, 10, 11, 12, 14, 15, 17, 18, 20, 22, 25, 28,
    30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150
  };
  private static final double[] FEET_ABOVE = {600, 800, 1000, 1500, 2500, 3250};
  private static final double[] ROUGHNESS_METRES = {0.005, 0.02, 0.1, 0.3, 1};
  private static final int FEWEST_POINTS = 5;
  private static final Expr HEIGHT = new Expr.Call("z", List.of());

  private final Spreadsheet book;
  private final Evaluator evaluator;
  private final Map<List<Object>, Response> driven = new HashMap<>();
  private final Map<Response, Response> distinct = new HashMap<>();

  public Driver(Spreadsheet book, Evaluator evaluator) {
    this.book = book;
    this.evaluator = evaluator;
  }

  /**
   * Formulas that differ only in the cell of their height are driven once, and share a response.
   */
  public Response drive(KzCell kz) {
    KzCell.Inputs inputs = kz.inputs();
    if (inputs.height().isEmpty()) {
      return Response.NONE;
    }
    HeightInput z = inputs.height().get();
    List<Object> likeness =
        List.of(
            shape(kz.kz(), kz.cell(), z.cell(), new HashMap<>()),
            List.of(z.slope(), z.offset(), z.roofs(), kz.evidence().units()),
            inputs.exposure(),
            inputs.roughness(),
            inputs.held());
    return driven.computeIfAbsent(
        likeness, key -> distinct.computeIfAbsent(respond(kz, z), same -> same));
  }

  /** A formula with its height made anonymous, and each step from that height written out. */
  private Object shape(Expr part, Ref in, Ref z, Map<Object, Object> steps) {
    if (part instanceof Expr.Cell cell && evaluator.dependsOn(cell.ref(), z)) {
      // A step that is used again is given by its number, so that the shape stays small.
      Object known = steps.putIfAbsent(cell.ref(), steps.size());
      return cell.ref().equals(z)
          ? HEIGHT
          : known != null ? known : shape(book.formula(cell.ref()), cell.ref(), z, steps);
    } else if (part instanceof Expr.Range
        && book.cellsIn(part).stream().anyMatch(each -> evaluator.dependsOn(each, z))) {
      return List.of(part, in, z);
    } else if (!(part instanceof Expr.Call)) {
      return part;
    }
    List<Object> call =
        new ArrayList<>(
            List.of(part.name(), part.is("OFFSET", "INDIRECT", "ROW", "COLUMN") ? in : ""));
    part.arguments().forEach(argument -> call.add(shape(argument, in, z, steps)));
    return call;
  }

  private Response respond(KzCell kz, HeightInput z) {
    Map<Units, Map<Exposure, Curve>> curves = new EnumMap<>(Units.class);
    List<Response.Ground> grounds = new ArrayList<>();
    Optional<ExposureInput> selector = kz.selector();
    for (Units units : kz.evidence().units().map(List::of).orElse(List.of(Units.values()))) {
      kz.inputs().roughness().ifPresent(z0 -> grounds.addAll(grounds(kz, z, z0, units)));
      Map<Map<Ref, Value>, Curve> tried = new HashMap<>();
      Map<Exposure, Curve> each = new EnumMap<>(Exposure.class);
      for (Exposure exposure : Exposure.values()) {
        Map<Ref, Value> typed = selector.map(input -> input.choosing(exposure)).orElse(Map.of());
        each.put(exposure, tried.computeIfAbsent(typed, key -> curve(kz, z, units, typed)));
      }
      each.values().removeIf(curve -> curve.points().size() < FEWEST_POINTS);
      curves.put(units, each);
    }
    boolean unknownLetter =
        selector
            .filter(ExposureInput::read)
            .filter(input -> at(kz, z, 40, Map.of(input.cell(), input.unknown())) > 0)
            .isPresent();
    return new Response(curves, unknownLetter, grounds);
  }

  private List<Response.Ground> grounds(
      KzCell kz, HeightInput z, KzCell.Roughness z0, Units height) {
    List<Units> open = z.units().isPresent() ? List.of(Units.values()) : List.of(height);
    List<Response.Ground> grounds = new ArrayList<>();
    for (Units ground : z0.units().map(List::of).orElse(open)) {
      for (double metres : ROUGHNESS_METRES) {
        double length = LengthUnit.METRE.to(ground.height(), metres);
        Curve curve = curve(kz, z, height, Map.of(z0.cell(), Value.of(length)));
        grounds.add(new Response.Ground(height, ground, length, curve));
      }
    }
    return grounds;
  }

  private Curve curve(KzCell kz, HeightInput z, Units units, Map<Ref, Value> typed) {
    DoubleFunction<Point> point = height -> new Point(height, at(kz, z, height, typed));
    Map<Boolean, List<Point>> points =
        DoubleStream.of(units == Units.FEET ? FEET : METRES)
            .mapToObj(point)
            .collect(partitioningBy(each -> Double.isFinite(each.kz())));
    return new Curve(
        requireNonNull(points.get(true)),
        requireNonNull(points.get(false)).stream().map(Point::z).toList(),
        DoubleStream.of(FEET_ABOVE)
            .map(feet -> Math.rint(LengthUnit.FOOT.to(units.height(), feet)))
            .mapToObj(point)
            .filter(each -> Double.isFinite(each.kz()))
            .toList());
  }

  private double at(KzCell kz, HeightInput z, double height, Map<Ref, Value> more) {
    Map<Ref, Value> typed = z.typed(height);
    typed.putAll(kz.inputs().held());
    typed.putAll(more);
    return KzCell.number(evaluator.value(kz.cell(), kz.kz(), typed));
  }
}
