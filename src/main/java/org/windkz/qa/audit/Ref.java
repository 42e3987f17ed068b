package org.windkz.qa.audit;

import java.util.Comparator;
import java.util.List;

/** A cell's place, counted from 0. */
record Ref(int sheet, int row, int column) implements Comparable<Ref> {
  private static final Comparator<Ref> ORDER =
      Comparator.comparingInt(Ref::sheet).thenComparingInt(Ref::column).thenComparingInt(Ref::row);

  Ref moved(int rows, int columns) {
    return new Ref(sheet, row + rows, column + columns);
  }

  /** The four cells that share an edge with this one. */
  List<Ref> neighbours() {
    return List.of(moved(-1, 0), moved(1, 0), moved(0, -1), moved(0, 1));
  }

  @Override
  public int compareTo(Ref other) {
    return ORDER.compare(this, other);
  }
}
