package org.windkz.qa.audit.judge.rules;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.find.kz.WindkzCall;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Verdict;
import org.windkz.wind.Numbers;

/** Does a call to one of our functions store what it gives, and name the sheet's own standard? */
public final class CallCheck {
  private CallCheck() {}

  public static List<Remark> of(WindkzCall call, Request request) {
    Set<Standard> wanted = request.standard().map(Set::of).orElse(call.claimed());
    return wanted.isEmpty()
            || call.called().isEmpty()
            || !Collections.disjoint(wanted, call.called())
        ? List.of(stored(call))
        : List.of(
            Remark.of(
                Verdict.LABEL,
                "The call names %s, but the sheet is to %s.",
                Remark.list(call.called()),
                Remark.list(wanted)),
            stored(call));
  }

  private static Remark stored(WindkzCall call) {
    if (call.mayBeMacro()) {
      return Remark.notChecked(
          "the function that it calls may be one of this workbook's macros, which are never run");
    } else if (call.now() instanceof Value.Failure failure) {
      return Remark.notChecked(
          "the call to a windkz function gives "
              + failure.code().text()
              + (failure.reason().isEmpty() ? "" : ", as " + failure.reason()));
    } else if (call.stored() instanceof Value.Blank) {
      return Remark.notChecked(
          "the file stores no value for the call to a windkz function; recalculate it and save");
    }
    boolean same =
        (call.now() instanceof Value.Num a && call.stored() instanceof Value.Num b)
            ? Math.abs(a.value() - b.value()) <= 1e-9 * Math.max(1, Math.abs(a.value()))
            : call.now().plain().equals(call.stored().plain());
    return same
        ? Remark.of(
            Verdict.OK,
            "A call to a windkz function: the stored value agrees with a recomputation. Of its"
                + " arguments, only an edition is judged.")
        : Remark.of(
            Verdict.STALE,
            "The stored value is stale: the file shows %s, and the call gives %s. Recalculate the"
                + " workbook with the windkz functions installed.",
            shown(call.stored()),
            shown(call.now()));
  }

  private static String shown(Value value) {
    return value instanceof Value.Num number
        ? Numbers.show(number.value())
        : Words.brief(value.plain());
  }
}
