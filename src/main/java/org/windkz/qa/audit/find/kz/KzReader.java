package org.windkz.qa.audit.find.kz;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.windkz.function.Refusal;
import org.windkz.function.Value;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.find.inputs.EditionInput;
import org.windkz.qa.audit.find.inputs.ExposureInput;
import org.windkz.qa.audit.find.inputs.HeightInput;
import org.windkz.qa.audit.find.inputs.HeightReader;
import org.windkz.qa.audit.find.inputs.HeightTables;
import org.windkz.qa.audit.find.kz.KzCell.Form;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.find.words.StatedHeight;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.find.words.Statement.Weight;
import org.windkz.qa.audit.find.words.Wording;
import org.windkz.qa.audit.sheet.CannotCheck;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.LengthUnit;

/** Gathers, for one Kz, the inputs that it follows and what the workbook says of it. */
public final class KzReader {
  private final CalcBook calc;
  private final Request request;
  private final Map<Ref, KzCandidate> candidates;
  private final HeightTables tables;
  private final Set<Ref> inPressures;
  private final HeightReader heights;
  private final ExposureReader exposures;

  public KzReader(
      CalcBook calc,
      Request request,
      Map<Ref, KzCandidate> candidates,
      HeightTables tables,
      Set<Ref> inPressures) {
    this.calc = calc;
    this.request = request;
    this.candidates = candidates;
    this.tables = tables;
    this.inPressures = inPressures;
    heights = new HeightReader(calc, request, tables);
    exposures = new ExposureReader(calc, request, candidates.keySet(), this::isUsed);
  }

  public KzCell read(KzCandidate candidate) {
    Ref cell = candidate.cell();
    requireDistinct(cell, candidate.z());
    candidate.z().filter(z -> request.z().isEmpty()).ifPresent(tables::requireUnbroken);
    List<Ref> upstream = calc.book.upstream(candidate.kz(), candidate.z().orElse(cell));
    Optional<EditionInput> edition = EditionInput.among(upstream, calc, request.standard());
    Map<Ref, Value> held = edition.map(EditionInput::held).orElse(Map.of());
    ExposureReader.Reading exposure = exposures.read(candidate, upstream);
    KzCell.Evidence evidence = evidence(candidate, exposure, edition);
    requireCovered(cell, evidence.standards());
    exposure.input().filter(ExposureInput::read).ifPresent(this::requireCovered);

    boolean whole = candidate.kz().equals(calc.formula(cell));
    boolean typed = upstream.isEmpty() && !candidate.kz().has(Expr.Range.class::isInstance);
    Value value = calc.evaluator.value(cell, candidate.kz(), held);
    boolean asText = value instanceof Value.Text && calc.captions.length(cell) > 0;
    return new KzCell(
        cell,
        candidate.kz(),
        candidate.height().isPresent()
            ? (whole ? Form.FORMULA : Form.INSIDE)
            : (typed ? Form.TYPED : Form.FIXED),
        candidate.doubt(),
        asText ? Value.of(calc.captions.length(cell)) : value,
        whole && held.isEmpty() ? calc.book.stored(cell) : value,
        isUsed(cell),
        new KzCell.Inputs(
            candidate.height(),
            candidate.height().map(each -> heights.saved(cell, each)).orElse(Double.NaN),
            exposure.input(),
            calc.roughness(cell).map(this::roughness),
            held),
        evidence);
  }

  private KzCell.Evidence evidence(
      KzCandidate candidate, ExposureReader.Reading exposure, Optional<EditionInput> edition) {
    Ref cell = candidate.cell();
    Optional<Statement<StatedHeight>> stated = heights.stated(cell, candidate.height());
    Ref z = candidate.z().or(() -> stated.map(Statement::cell)).orElse(cell);
    List<Ref> inputs =
        Stream.concat(candidate.z().stream(), exposure.input().map(ExposureInput::cell).stream())
            .toList();
    HeightTables.Line line = tables.irregular().get(cell);
    return new KzCell.Evidence(
        stated,
        request
            .units()
            .or(() -> candidate.height().flatMap(HeightInput::units))
            .or(() -> stated.flatMap(each -> each.value().unit()).map(LengthUnit::system))
            .or(() -> calc.basis.system(z)),
        exposure.said(),
        calc.basis.standards(cell, inputs),
        edition.map(each -> new Statement<>(each.standard(), each.cell(), Weight.INPUT)),
        calc.basis.procedure(cell),
        line != null ? Optional.of(line.model()) : replaced(candidate),
        calc.captions.of(cell).text(),
        line != null
            || tables.isRegular(cell)
            || stated.filter(each -> each.weight().compareTo(Weight.COLUMN) <= 0).isPresent());
  }

  private KzCell.Roughness roughness(Ref z0) {
    return new KzCell.Roughness(
        z0, calc.number(z0), calc.captions.unit(z0).map(LengthUnit::system));
  }

  private void requireDistinct(Ref cell, Optional<Ref> z) {
    if (request.z().isPresent() && z.isPresent()) {
      if (z.get().equals(cell) || z.equals(request.exposureCell(calc.book))) {
        throw new Refusal("--kz, --z and --exposure must be three different cells");
      }
      // Without a caption that says so, the wrong cell was probably named as z.
      if (!calc.evaluator.dependsOn(cell, z.get()) && !calc.is(z.get(), Quantity.HEIGHT)) {
        throw new CannotCheck("it does not depend on " + z.get());
      }
    }
  }

  private void requireCovered(Ref cell, List<Statement<Set<Standard>>> standards) {
    Statement<String> other = calc.basis.notCovered(cell).orElse(null);
    if (other == null || request.standard().isPresent()) {
      return;
    }
    boolean plainest =
        other.weight() == Weight.INPUT
            && other.cell().sheet() == cell.sheet()
            && standards.stream().noneMatch(each -> each.weight() == Weight.INPUT);
    if (standards.isEmpty() || plainest) {
      throw new CannotCheck(
          other.cell()
              + " names "
              + other.value()
              + ", a standard that windkz does not cover; if its Kz and its letters are"
              + " those of one that is covered, give that in --standard");
    }
  }

  private void requireCovered(ExposureInput selector) {
    if (request.letter().isEmpty()
        && Wording.letter(calc.captions.grid.text(selector.cell())).equals(Optional.of("A"))) {
      throw new CannotCheck(
          selector.cell()
              + " says Exposure A, which left ASCE 7 in 2002 and which windkz does not cover");
    }
  }

  private boolean isUsed(Ref cell) {
    return inPressures.contains(cell) || (inPressures.isEmpty() && !calc.isUnread(cell));
  }

  /** The formula of the same sheet that a pressure might have used in place of a typed number. */
  private Optional<Ref> replaced(KzCandidate typed) {
    if (typed.height().isPresent() || !inPressures.contains(typed.cell())) {
      return Optional.empty();
    }
    return candidates.values().stream()
        .filter(each -> each.height().isPresent() && each.cell().sheet() == typed.cell().sheet())
        .map(KzCandidate::cell)
        .min(Comparator.comparingInt(cell -> Math.abs(cell.row() - typed.cell().row())));
  }
}
