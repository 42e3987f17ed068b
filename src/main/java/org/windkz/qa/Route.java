package org.windkz.qa;

/** A way to a value that the standard permits, and the value. */
public record Route(Kind kind, double value) {
  /** The ways. */
  public enum Kind {
    FORMULA("the formula"),
    TABLE("the printed table"),
    FLAT("1.0 below 10 m");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }
}
