package org.windkz.qa.audit.find.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windkz.function.Value;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Edition;

/**
 * A cell that chooses the standard.
 *
 * @param standard the one at which it is audited
 * @param held what is typed in to make it so; nothing if it is audited as saved
 */
public record EditionInput(Ref cell, Standard standard, Map<Ref, Value> held) {
  /** The input that names the standard, if a formula reads one, set as the user wants it. */
  public static Optional<EditionInput> among(
      List<Ref> upstream, CalcBook calc, Optional<Standard> wanted) {
    List<EditionInput> all = new ArrayList<>();
    for (Ref cell : upstream) {
      Value value = calc.book.stored(cell);
      if (!calc.book.isFormula(cell)
          && (value instanceof Value.Text || calc.is(cell, Quantity.STANDARD))) {
        Standard.find(value).ifPresent(each -> all.add(new EditionInput(cell, each, Map.of())));
      }
    }
    return all.stream()
        .filter(each -> all.size() == 1 || calc.is(each.cell, Quantity.STANDARD))
        .findFirst()
        .map(each -> wanted.map(to -> each.setTo(to, calc.book.stored(each.cell))).orElse(each));
  }

  /** With another standard typed in, if that can be spelt as the cell spells its own. */
  private EditionInput setTo(Standard wanted, Value saved) {
    Value typed = Value.of(wanted.name());
    boolean spelt = standard.isForSupports() && wanted.isForSupports();
    if (standard.edition().isPresent() && wanted.edition().isPresent()) {
      Edition from = standard.edition().get();
      Edition to = wanted.edition().get();
      String text =
          saved.plain().replace(from.label(), to.label()).replace("" + from.year(), "" + to.year());
      typed = saved instanceof Value.Num ? Value.of(Double.parseDouble(text)) : Value.of(text);
      spelt = Standard.find(typed).equals(Optional.of(wanted));
    }
    return spelt ? new EditionInput(cell, wanted, Map.of(cell, typed)) : this;
  }
}
