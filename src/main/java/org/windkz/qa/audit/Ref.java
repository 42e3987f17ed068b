package org.windkz.qa.audit;

import java.util.Comparator;

/** A cell's place, counted from 0. */
record Ref(int sheet, int row, int column) implements Comparable<Ref> {
  private static final Comparator<Ref> ORDER =
      Comparator.comparingInt(Ref::sheet).thenComparingInt(Ref::column).thenComparingInt(Ref::row);

  Ref moved(int rows, int columns) {
    return new Ref(sheet, row + rows, column + columns);
  }

  @Override
  public int compareTo(Ref other) {
    return ORDER.compare(this, other);
  }
}
