package org.windkz.workbook.fetch;

import static org.windkz.workbook.method.Equations.snap;

import org.windkz.wind.Shares;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Slot;

/** The two input cells that make a strip mixed. */
public final class ShareInputs {
  public static final Inputs.Bounds BOUNDS = Inputs.Bounds.of(0, 1);

  /** What they are, for the page that has them. */
  public static final String MEANING =
      "Leave the shares blank for a strip of one kind of ground. A mixed strip, such as a ring on a"
          + " map, has a z0 and the shares of its area, from 0 to 1, that are roughness B and D."
          + " The rule counts it as B if at least 1/2 is B, and as D if at least 1/3 is D.";

  private ShareInputs() {}

  /** What a row's shares need, or else a value. They are both blank, or both in range. */
  public static Formula check(Slot b, Slot d, Object ifSound) {
    return Formula.of(
        "IF(IF(COUNT({0},{1})=2,AND(MIN({0},{1})>=0,MAX({0},{1})<=1,{2}<={3}),{0}&{1}=''),{4},'Two"
            + " shares, 1 at most')",
        b, d, snap(Formula.of("SUM({0},{1})", b, d)), Shares.GREATEST_SUM, ifSound);
  }
}
