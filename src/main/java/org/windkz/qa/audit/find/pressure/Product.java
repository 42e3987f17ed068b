package org.windkz.qa.audit.find.pressure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The terms of a pressure that have not yet been accounted for. */
final class Product {
  private final List<Term> left;

  Product(List<Term> terms) {
    left = new ArrayList<>(terms);
  }

  static double of(List<Term> terms) {
    return terms.stream().mapToDouble(Term::value).reduce(1, (a, b) -> a * b);
  }

  double value() {
    return of(left);
  }

  int size() {
    return left.size();
  }

  /** Removes the first term of some kind. */
  Optional<Term> take(Predicate<Term> wanted) {
    Optional<Term> found = left.stream().filter(wanted).findFirst();
    found.ifPresent(left::remove);
    return found;
  }

  /** Removes every term of some kind, and returns their product. */
  double takeAll(Predicate<Term> wanted) {
    double value = of(left.stream().filter(wanted).toList());
    left.removeIf(wanted);
    return value;
  }
}
