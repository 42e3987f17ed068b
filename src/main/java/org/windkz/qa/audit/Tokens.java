package org.windkz.qa.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.ExternSheetReferenceToken;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemErrPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.windkz.wind.Roughness;

/** Reads one formula's tokens for what it refers to and what it does. */
final class Tokens {
  /** A rectangle of cells. */
  record Area(Ref first, Ref last) {
    long size() {
      return (last.row() - first.row() + 1L) * (last.column() - first.column() + 1L);
    }
  }

  /**
   * A part of the formula, with the areas whose values it may hand on unchanged but for rounding.
   */
  private record Part(List<Area> passed, String function, boolean whole, boolean product) {
    Part(List<Area> passed, String function, boolean whole) {
      this(passed, function, whole, false);
    }

    static final Part OTHER = new Part(List.of(), "", false);

    /** The exponent that gives zg from z0. */
    static final Part GRADIENT_EXPONENT = new Part(List.of(), "0.125", false);
  }

  private static final Set<String> PASSING =
      Set.of(
          "IF",
          "IFS",
          "IFERROR",
          "IFNA",
          "MAX",
          "MIN",
          "MEDIAN",
          "CHOOSE",
          "SWITCH",
          "INDEX",
          "VLOOKUP",
          "HLOOKUP",
          "LOOKUP",
          "XLOOKUP",
          "ROUND",
          "ROUNDUP",
          "ROUNDDOWN",
          "MROUND",
          "CEILING",
          "FLOOR",
          "TRUNC",
          "ABS",
          "VALUE",
          "N");
  private static final int NESTED_NAMES = 20;

  final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  final Set<Area> areas = new LinkedHashSet<>();
  final Set<String> functions = new HashSet<>();
  List<Area> passed = List.of();
  private final EvaluationWorkbook book;
  private final int sheet;

  Tokens(EvaluationWorkbook book, int sheet, Supplier<Ptg[]> tokens) {
    this.book = book;
    this.sheet = sheet;
    try {
      passed = read(tokens.get(), 0).passed();
    } catch (RuntimeException e) {
      traits.add(Trait.UNREADABLE);
    }
  }

  private Part read(Ptg[] tokens, int depth) {
    if (depth > NESTED_NAMES) {
      traits.add(Trait.CIRCULAR);
      return Part.OTHER;
    }
    Deque<Part> stack = new ArrayDeque<>();
    for (Ptg token : tokens) {
      if (token instanceof AttrPtg attribute && attribute.isSum()) {
        traits.add(Trait.SUM);
        stack.pop();
        stack.push(Part.OTHER);
      } else if (token instanceof OperationPtg operation) {
        List<Part> arguments = new ArrayList<>();
        for (int i = 0; i < operation.getNumberOfOperands(); i++) {
          arguments.add(0, stack.pop());
        }
        stack.push(apply(operation, arguments));
      } else if (!(token instanceof ControlPtg
          || token instanceof MemFuncPtg
          || token instanceof MemAreaPtg
          || token instanceof MemErrPtg)) {
        stack.push(operand(token, depth));
      }
    }
    return stack.pop();
  }

  private Part apply(OperationPtg operation, List<Part> arguments) {
    boolean onProduct = arguments.stream().anyMatch(Part::product);
    String name = "";
    if (operation instanceof AbstractFunctionPtg function) {
      name =
          function.isExternalFunction()
              ? arguments.get(0).function().replace("_xlfn.", "")
              : function.getName();
      functions.add(name);
      Trait.of(name).ifPresent(traits::add);
    }
    if ((operation instanceof PowerPtg || name.equals("POWER")) && !arguments.get(1).whole()) {
      traits.add(Trait.POWER);
      if (arguments.get(1).equals(Part.GRADIENT_EXPONENT)) {
        traits.add(Trait.ROUGHNESS);
      }
    } else if (operation instanceof MultiplyPtg) {
      traits.addAll(onProduct ? Set.of(Trait.PRODUCT, Trait.PRODUCTS) : Set.of(Trait.PRODUCT));
    } else if (operation instanceof AddPtg || operation instanceof SubtractPtg) {
      traits.add(Trait.SUM);
    }
    return PASSING.contains(name) || operation instanceof UnaryPlusPtg
        ? new Part(
            arguments.stream().flatMap(part -> part.passed().stream()).toList(),
            "",
            false,
            onProduct)
        : new Part(
            List.of(),
            "",
            false,
            operation instanceof MultiplyPtg || (operation instanceof DividePtg && onProduct));
  }

  private Part operand(Ptg token, int depth) {
    if (token instanceof NumberPtg number) {
      Trait.of(number.getValue()).ifPresent(traits::add);
      return number.getValue() == Roughness.GRADIENT_EXPONENT ? Part.GRADIENT_EXPONENT : Part.OTHER;
    } else if (token instanceof IntPtg) {
      return new Part(List.of(), "", true);
    } else if (token instanceof Pxg other && other.getExternalWorkbookNumber() > 0) {
      traits.add(Trait.EXTERNAL);
    } else if (token instanceof NamePtg name) {
      return named(book.getName(name), depth);
    } else if (token instanceof NameXPxg name) {
      EvaluationName defined =
          book.getName(
              name.getNameName(),
              name.getSheetName() == null ? sheet : book.getSheetIndex(name.getSheetName()));
      return defined == null
          ? new Part(List.of(), name.getNameName(), false)
          : named(defined, depth);
    } else if (token instanceof NameXPtg name) {
      return new Part(List.of(), String.valueOf(book.resolveNameXText(name)), false);
    } else if (token instanceof RefPtgBase cell) {
      return area(token, cell.getRow(), cell.getColumn(), cell.getRow(), cell.getColumn());
    } else if (token instanceof AreaPtgBase area) {
      return area(
          token,
          area.getFirstRow(),
          area.getFirstColumn(),
          area.getLastRow(),
          area.getLastColumn());
    }
    return Part.OTHER;
  }

  private Part named(EvaluationName name, int depth) {
    return name.isFunctionName() || !name.hasFormula()
        ? new Part(List.of(), name.getNameText(), false)
        : read(name.getNameDefinition(), depth + 1);
  }

  private Part area(Ptg token, int top, int left, int bottom, int right) {
    int on = sheet;
    if (token instanceof Pxg3D other) {
      on = book.getSheetIndex(other.getSheetName());
      if (other.getLastSheetName() != null) {
        traits.add(Trait.DYNAMIC);
      }
    } else if (token instanceof ExternSheetReferenceToken other) {
      EvaluationWorkbook.ExternalSheet external =
          book.getExternalSheet(other.getExternSheetIndex());
      if (external != null && external.getWorkbookName() != null) {
        traits.add(Trait.EXTERNAL);
        return Part.OTHER;
      }
      on = book.convertFromExternSheetIndex(other.getExternSheetIndex());
    }
    if (on < 0) {
      return Part.OTHER;
    }
    Area area =
        new Area(
            new Ref(on, Math.max(top, 0), left),
            new Ref(on, bottom < 0 ? Integer.MAX_VALUE - 1 : bottom, right));
    areas.add(area);
    return new Part(List.of(area), "", false);
  }
}
