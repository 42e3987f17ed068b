package org.windkz.qa.audit.find.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.book.EquationPart;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;

/** Learns which cell is z, by typing heights into the cells that a formula reads. */
public final class HeightFinder {
  /** Above every floor and below the usual caps, whether it is read as feet or as metres. */
  public static final double PROBE = 70;

  /** Heights at which a low-rise sheet answers too: 42 in feet, and 13 in metres. */
  public static final List<Double> PROBES = List.of(PROBE, 42.0, 13.0);

  private static final int MOST_PROBED = 40;

  private final CalcBook calc;
  private final HeightTracer tracer;
  private final Map<List<Object>, Optional<HeightInput>> found = new HashMap<>();

  public HeightFinder(CalcBook calc) {
    this.calc = calc;
    tracer = new HeightTracer(calc);
  }

  /** The height on which a formula depends as Kz does. Refuses if several cells could be it. */
  public Optional<HeightInput> find(Ref cell, Expr kz) {
    return found.computeIfAbsent(List.of(cell, kz), key -> new Search(cell, kz).run());
  }

  /** The height in a cell that the user named. */
  public HeightInput named(Ref cell, Expr kz, Ref z) {
    return tracer.sums(cell, kz).stream()
        .filter(sum -> sum.cell().equals(z))
        .findFirst()
        .orElseGet(() -> tracer.input(z))
        .under(tracer.roofs(cell));
  }

  public boolean isLimit(Ref cell) {
    return tracer.isLimit(cell);
  }

  private final class Search {
    private final Ref cell;
    private final Expr kz;
    private final List<Ref> roofs;

    Search(Ref cell, Expr kz) {
      this.cell = cell;
      this.kz = kz;
      roofs = tracer.roofs(cell);
    }

    Optional<HeightInput> run() {
      List<HeightInput> acting = acting(kz, z -> actsAsHeight(z, PROBE, 2), new HashSet<>());
      if (acting.stream().allMatch(z -> tracer.isLimit(z.cell()))) {
        // A formula that is capped, refuses or is wrong higher up.
        acting.addAll(
            acting(kz, z -> calc.is(z.cell(), Quantity.HEIGHT) && varies(z), new HashSet<>()));
      }
      for (int i = 1; i < PROBES.size() && acting.isEmpty(); i++) {
        double middle = PROBES.get(i);
        // Over a narrow span alpha would pass too, but an alpha of 2 makes Kz vanish.
        acting =
            acting(
                kz,
                z -> actsAsHeight(z, middle, 1.35) && !(at(z, 2) < at(z, middle) / 4),
                new HashSet<>());
      }
      return tracer
          .likeliest(cell, acting.stream().map(tracer::source).toList())
          .map(this::completed);
    }

    private HeightInput completed(HeightInput z) {
      return z.orIn(tracer.conversion(kz, z.cell()))
          .under(roofs.stream().filter(roof -> !calc.evaluator.dependsOn(roof, z.cell())).toList());
    }

    /** The nearest inputs that pass a test. Further up, an input check can lead to every cell. */
    private List<HeightInput> acting(Expr formula, Predicate<HeightInput> test, Set<Ref> seen) {
      List<HeightInput> found = new ArrayList<>();
      tracer.sums(cell, formula).stream().filter(test).limit(1).forEach(found::add);
      List<Ref> others = new ArrayList<>();
      for (Ref each : found.isEmpty() ? calc.book.operands(formula) : List.<Ref>of()) {
        if (seen.size() < MOST_PROBED && seen.add(each) && tracer.holdsNumber(each)) {
          HeightInput z = tracer.input(each);
          if (!isRatio(formula, each) && test.test(z)) {
            found.add(z);
          } else {
            others.add(each);
          }
        }
      }
      if (found.stream().allMatch(z -> tracer.isLimit(z.cell()))) {
        others.forEach(each -> found.addAll(acting(calc.formula(each), test, seen)));
      }
      return found;
    }

    /** Whether a cell holds z / zg, which acts as a height too. */
    private boolean isRatio(Expr formula, Ref each) {
      Expr operand = new Expr.Cell(each);
      return calc.formula(each).choices().stream().anyMatch(choice -> choice.is("/"))
          && formula.has(
              part ->
                  EquationPart.POWER.is(part)
                      && part.arguments().get(0).choices().contains(operand));
    }

    /** Kz grows by the same modest factor each time that z doubles; no other input does that. */
    private boolean actsAsHeight(HeightInput z, double height, double factor) {
      double middle = at(z, height);
      double lower = Math.log(middle / at(z, height / factor)) / Math.log(factor);
      if (!(lower > 0.05 && lower < 0.5)) {
        return false;
      }
      double upper = Math.log(at(z, height * factor) / middle) / Math.log(factor);
      return upper > 0.65 * lower && upper < 1.5 * lower;
    }

    private boolean varies(HeightInput z) {
      return DoubleStream.of(1, 13, 20, 42, 2 * PROBE)
              .map(height -> at(z, height))
              .filter(Double::isFinite)
              .distinct()
              .count()
          > 1;
    }

    private double at(HeightInput z, double height) {
      return calc.evaluator.number(cell, kz, z.under(roofs).typed(height));
    }
  }
}
