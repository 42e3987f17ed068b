package org.windkz.qa.audit.judge.compare;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;

/**
 * One line of the report.
 *
 * @param nextJob whether it is a risk at other inputs, and says nothing against the job as saved
 * @param basis what the line is about, if that is a curve or a value
 * @param values the value, or the curve's worst
 */
public record Remark(
    Verdict verdict,
    String text,
    boolean nextJob,
    Optional<Situation> basis,
    Optional<Comparison> values) {
  @FormatMethod
  public static Remark of(Verdict verdict, String pattern, Object... parts) {
    return new Remark(verdict, fill(pattern, parts), false, Optional.empty(), Optional.empty());
  }

  public static Remark notChecked(String reason) {
    return of(
        Verdict.NOT_CHECKED, "%s%s.", Character.toUpperCase(reason.charAt(0)), reason.substring(1));
  }

  public Remark saying(String other) {
    return new Remark(verdict, other, nextJob, basis, values);
  }

  public Remark forNextJob() {
    return new Remark(verdict, text, true, basis, values);
  }

  public Remark about(Comparison comparison) {
    return new Remark(
        verdict, text, nextJob, Optional.of(comparison.situation()), Optional.of(comparison));
  }

  @FormatMethod
  public static String fill(String pattern, Object... parts) {
    return String.format(Locale.ROOT, pattern, parts);
  }

  public static String list(Collection<Standard> standards) {
    return standards.stream().map(Standard::label).collect(joining(", "));
  }
}
