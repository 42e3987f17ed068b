package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.host.poi.PoiValues;
import org.windkz.host.poi.Spelling;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.Result.Kind;
import org.windkz.wind.Numbers;

/** Recomputes the calls to our own functions, and compares them with what the file stores. */
final class OwnCalls {
  private static final Pattern CALL = Pattern.compile("\"[^\"]*+\"|([\\w.]++)\\(");

  private OwnCalls() {}

  private static Stream<String> names(Graph graph, Ref cell) {
    Tokens tokens = graph.formulas.get(cell);
    if (tokens == null) {
      return Stream.empty();
    }
    Stream<String> all =
        graph.is(cell, Trait.UNREADABLE)
            ? CALL.matcher(graph.text(cell))
                .results()
                .map(match -> match.group(1))
                .filter(Objects::nonNull)
            : tokens.functions.stream();
    return all.filter(name -> Spelling.find(name).isPresent());
  }

  static boolean makes(Graph graph, Ref cell) {
    return names(graph, cell).findAny().isPresent();
  }

  static Result check(CellAudit.Tools tools, Ref ref) {
    Result result = recompute(tools.graph(), tools.bench(), ref);
    Set<Standard> wanted =
        tools.request().standard().map(Set::of).orElse(tools.labels().claims(ref).keySet());
    Set<Standard> called =
        FormulaText.tokens(tools.graph().text(ref)).stream()
            .filter(token -> token.startsWith("\""))
            .flatMap(token -> Labels.standards(token).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    return wanted.isEmpty() || called.isEmpty() || !Collections.disjoint(wanted, called)
        ? result
        : result.with(
            Result.Remark.of(
                Kind.LABEL,
                "The call names "
                    + Remarks.list(called)
                    + ", but the sheet is to "
                    + Remarks.list(wanted)
                    + "."));
  }

  private static Result recompute(Graph graph, Bench bench, Ref ref) {
    if (graph.workbook instanceof XSSFWorkbook book
        && book.isMacroEnabled()
        && names(graph, ref).anyMatch(name -> Catalogue.find(name).isPresent())) {
      throw new CannotCheck(
          "the function that it calls may be one of this workbook's macros, which are never run");
    }
    Cell cell = requireNonNull(graph.cells.get(ref));
    Value now = bench.value(ref);
    Value stored = PoiValues.stored(cell);
    boolean empty = cell instanceof XSSFCell xml && xml.getRawValue() == null;
    if (!empty && !same(now, stored)) {
      return Result.of(
          graph.name(ref),
          graph.text(ref),
          Kind.STALE,
          "The stored value is stale: the file shows "
              + shown(stored)
              + ", and the call gives "
              + shown(now)
              + ". Recalculate the workbook with the windkz functions installed.");
    }
    if (now instanceof Value.Failure) {
      throw new CannotCheck("the call to a windkz function gives " + shown(now));
    }
    if (empty) {
      throw new CannotCheck(
          "the file stores no value for the call to a windkz function; recalculate it and save");
    }
    return Result.of(
        graph.name(ref),
        graph.text(ref),
        Kind.OK,
        "Calls to windkz functions: the stored values agree with a recomputation. Of their"
            + " arguments, only an edition is judged.");
  }

  private static String shown(Value value) {
    return value instanceof Value.Num number
        ? Numbers.show(number.value())
        : value instanceof Value.Failure failure
            ? failure.code().text()
            : Words.brief(value.plain());
  }

  private static boolean same(Value now, Value stored) {
    if (now instanceof Value.Num a && stored instanceof Value.Num b) {
      return Math.abs(a.value() - b.value()) <= 1e-9 * Math.max(1, Math.abs(a.value()));
    }
    return (now instanceof Value.Failure && stored instanceof Value.Failure)
        || now.plain().equals(stored.plain());
  }
}
