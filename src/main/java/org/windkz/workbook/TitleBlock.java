package org.windkz.workbook;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.windkz.function.Value;
import org.windkz.function.Version;

/**
 * The head of each sheet. The project and the signatures are typed on the first, and the others
 * follow it.
 */
final class TitleBlock {
  static final int ROWS = 4;

  private final Map<String, Slot> typed = new HashMap<>();

  /** Returns the cell that names the standard. */
  Slot write(Page page, String standard) {
    page.line().add(page.columns(), Look.TITLE, Formula.text(page.title()));
    page.setHeight(24);
    int label = page.columns() >= 10 ? 2 : 1;
    int right = Math.max(1, page.columns() / 5);
    int left = page.columns() - 2 * label - right;

    Line first = page.line();
    field(first, label, left, "Project", Styles.GENERAL);
    field(first, label, right, "By", Styles.GENERAL);
    Line second = page.line();
    second.add(label, Look.LABEL, Formula.text("Standard"));
    Slot cited = second.add(left, Look.TEXT, Formula.text(standard));
    field(second, label, right, "Checked", Styles.GENERAL);
    Line third = page.line();
    third.add(label, Look.LABEL, Formula.text("Version"));
    third.add(
        left,
        Look.TEXT,
        Formula.text(
            Version.TEXT
                + ". Inputs are the yellow cells. Clause \"windkz\" is the program's own rule."));
    field(third, label, right, "Date", Styles.DATE);
    return cited;
  }

  void fillIn(String label, Value value) {
    requireNonNull(typed.get(label), label)
        .set(
            value instanceof Value.Num number
                ? Formula.number(number.value())
                : Formula.text(value.plain()));
  }

  private void field(Line line, int labelSpan, int span, String name, String format) {
    line.add(labelSpan, Look.LABEL, Formula.text(name));
    Slot source = typed.get(name);
    if (source == null) {
      typed.put(name, line.add(span, Look.INPUT_TEXT, format));
    } else {
      line.add(span, Look.TEXT, format).set(Formula.of("IF({0}='','',{0})", source));
    }
  }
}
