package org.windkz.qa.audit.find.inputs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.find.words.Wording;
import org.windkz.qa.audit.sheet.CannotCheck;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Exposure;

/** Learns which cell chooses the exposure, and what to type into it. */
public final class SelectorFinder {
  private final CalcBook calc;
  private final Map<Ref, ExposureInput> spellings = new HashMap<>();

  public SelectorFinder(CalcBook calc) {
    this.calc = calc;
  }

  /**
   * The cell that chooses the exposure; empty where the constants are those of one.
   *
   * @param kz the Kz at some height, with one more value typed in
   */
  public Optional<ExposureInput> exposure(
      List<Ref> upstream, Optional<Ref> z, ToDoubleBiFunction<Ref, Value> kz) {
    Optional<ExposureInput> best = Optional.empty();
    long bestScore = 0;
    for (Ref cell : upstream) {
      boolean captioned = calc.is(cell, Quantity.EXPOSURE);
      boolean letter = !(calc.evaluator.value(cell) instanceof Value.Num);
      Optional<ExposureInput> option =
          !letter
              ? index(cell, captioned, kz)
              : Optional.of(cell).filter(each -> holdsExposure(each, captioned)).map(this::letters);
      long distinct =
          option.stream()
              .flatMapToDouble(each -> DoubleStream.of(values(each, kz)))
              .filter(Double::isFinite)
              .distinct()
              .count();
      if (option.isPresent() && (distinct > 1 || captioned)) {
        // An exposure that the sheet derives from the height is replaced, not its sources.
        boolean derived =
            letter
                && distinct == 3
                && z.filter(each -> calc.evaluator.dependsOn(cell, each)).isPresent();
        long score =
            (letter ? 100 : 0)
                + (derived ? 50 : 0)
                + (calc.book.isFormula(cell) ? 0 : 20)
                + (captioned ? 10 : 0)
                + (distinct > 1 ? 15 : 0)
                + distinct;
        if (score > bestScore) {
          best = option;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private boolean holdsExposure(Ref cell, boolean captioned) {
    String text = Words.trim(calc.evaluator.value(cell).plain());
    return Wording.letter(text).isPresent()
        || Wording.exposure(text).isPresent()
        || (captioned && !calc.book.isFormula(cell));
  }

  /** A cell that the user or the sheet names as the exposure. */
  public ExposureInput named(Ref cell, boolean read, ToDoubleBiFunction<Ref, Value> kz) {
    ExposureInput input =
        calc.evaluator.value(cell) instanceof Value.Num
            ? index(cell, true, kz)
                .orElseThrow(
                    () ->
                        new CannotCheck(
                            cell + " holds neither an exposure letter nor an index from 0 to 4"))
            : letters(cell);
    return new ExposureInput(cell, input.typed(), input.unknown(), input.saved(), read);
  }

  /**
   * Each exposure as the formulas that read the cell spell it, or else in the manner of its own.
   */
  private ExposureInput letters(Ref cell) {
    return spellings.computeIfAbsent(cell, this::spell);
  }

  private ExposureInput spell(Ref cell) {
    String saved = Words.trim(calc.evaluator.value(cell).plain());
    Optional<String> own = Wording.letter(saved);
    Function<String, Value> respelt =
        letter ->
            Value.of(
                own.isEmpty() ? letter : saved.replaceFirst("(?i)\\b" + own.get() + "\\b", letter));
    Map<Exposure, Value> typed = new EnumMap<>(Exposure.class);
    List<String> offered = saved.length() > 1 ? textsReadWith(cell) : List.of();
    if (offered.stream().anyMatch(saved::equalsIgnoreCase)) {
      for (String text : offered) {
        if (text.length() > 1 && Wording.letter(text).isPresent() == own.isPresent()) {
          Wording.exposure(text).ifPresent(each -> typed.putIfAbsent(each, Value.of(text)));
        }
      }
    }
    Stream.of(Exposure.values())
        .forEach(each -> typed.putIfAbsent(each, respelt.apply(each.name())));
    return new ExposureInput(cell, typed, respelt.apply("X"), Wording.exposure(saved), true);
  }

  private List<String> textsReadWith(Ref cell) {
    List<Value> values = new ArrayList<>();
    Deque<Ref> readers = new ArrayDeque<>(calc.book.users(cell));
    for (int i = 0; i < 20 && !readers.isEmpty(); i++) {
      Ref reader = readers.remove();
      readers.addAll(calc.book.origin(reader).equals(cell) ? calc.book.users(reader) : List.of());
      calc.formula(reader).literals().forEach(values::add);
      calc.book.precedents(reader).stream()
          .filter(each -> !calc.book.origin(each).equals(cell))
          .forEach(each -> values.add(calc.book.stored(each)));
    }
    return values.stream().filter(Value.Text.class::isInstance).map(Value::plain).toList();
  }

  /** B is as the caption says; or else 2 in a list that starts with A, or 1, or 0. */
  private Optional<ExposureInput> index(
      Ref cell, boolean captioned, ToDoubleBiFunction<Ref, Value> kz) {
    if (!List.of(0.0, 1.0, 2.0, 3.0, 4.0).contains(calc.number(cell))) {
      return Optional.empty();
    }
    Optional<Integer> stated = calc.exposures.indexOfB(cell);
    if (stated.isPresent()) {
      return Optional.of(numbered(cell, stated.get()));
    }
    return Stream.of(2, 1, 0)
        .map(first -> numbered(cell, first))
        .filter(option -> spreadsAsExposures(values(option, kz)))
        .findFirst()
        .or(() -> Optional.of(numbered(cell, 1)).filter(option -> captioned));
  }

  private static boolean spreadsAsExposures(double[] kz) {
    double spread = kz[2] / kz[0];
    return kz[0] < kz[1]
        && kz[1] < kz[2]
        && spread > 1.2
        && spread < 1.9
        && kz[2] / kz[1] < kz[1] / kz[0];
  }

  private ExposureInput numbered(Ref cell, int first) {
    Map<Exposure, Value> typed = new EnumMap<>(Exposure.class);
    Stream.of(Exposure.values()).forEach(each -> typed.put(each, Value.of(first + typed.size())));
    Optional<Exposure> saved =
        typed.keySet().stream()
            .filter(each -> calc.evaluator.value(cell).equals(typed.get(each)))
            .findFirst();
    return new ExposureInput(cell, typed, Value.of(9), saved, true);
  }

  private static double[] values(ExposureInput option, ToDoubleBiFunction<Ref, Value> kz) {
    return option.typed().values().stream()
        .mapToDouble(typed -> kz.applyAsDouble(option.cell(), typed))
        .toArray();
  }
}
