package org.windkz.site;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.windkz.wind.DesignKz;
import org.windkz.wind.Exposure;
import org.windkz.wind.ExposureRule;
import org.windkz.wind.Fetch;
import org.windkz.wind.Working;

/**
 * Kz and qz at the mean roof height for each wind direction, by the code's rule and by
 * interpolation.
 */
public final class Study {
  /** Values this close are a tie, which the first in the list wins. */
  static final double TIE = 1e-9;

  record SectorResult(String name, Fetch fetch, ExposureRule rule, DesignKz design) {}

  /**
   * The worst of a direction's sectors. The worst exposure may be in another than the governing
   * one.
   */
  record Result(
      String direction,
      String sector,
      Exposure exposure,
      double ruleKz,
      double designKz,
      double kzt,
      OptionalDouble ruleQz,
      OptionalDouble designQz) {
    /** The design value over the rule's, less 1. */
    double difference() {
      return designKz / ruleKz - 1;
    }
  }

  private final Site site;
  private final Basis basis;
  private final Map<String, SectorResult> sectors = new LinkedHashMap<>();

  public Study(Site site, Basis basis) {
    this.site = site;
    this.basis = basis;
    for (String name : site.sectors().keySet()) {
      Fetch fetch = site.fetch(name);
      sectors.put(
          name,
          new SectorResult(
              name,
              fetch,
              ExposureRule.of(fetch, basis.height(), Working.NONE),
              DesignKz.of(fetch, basis.height(), basis.edition(), Working.NONE)));
    }
  }

  Site site() {
    return site;
  }

  Basis basis() {
    return basis;
  }

  Collection<SectorResult> sectors() {
    return sectors.values();
  }

  /** The sectors that a direction needs and the file lacks. */
  List<String> missing(String direction) {
    return needs(direction).stream().filter(name -> !sectors.containsKey(name)).toList();
  }

  List<String> needs(String direction) {
    return requireNonNull(site.directions().get(direction));
  }

  /** Empty where a sector is missing. */
  Optional<Result> result(String direction) {
    if (!missing(direction).isEmpty()) {
      return Optional.empty();
    }
    List<SectorResult> around =
        needs(direction).stream().map(name -> requireNonNull(sectors.get(name))).toList();
    SectorResult worst = largest(around, each -> each.design().kz()).orElseThrow();
    Exposure exposure =
        Collections.max(around.stream().map(each -> each.rule().exposure()).toList());
    double ruleKz = basis.edition().profile(exposure, basis.units()).kz(basis.height());
    double kzt = basis.kzt(direction, exposure);
    double designKz = worst.design().kz();
    return Optional.of(
        new Result(
            direction,
            worst.name(),
            exposure,
            ruleKz,
            designKz,
            kzt,
            basis.qz(ruleKz, kzt),
            basis.qz(designKz, kzt)));
  }

  /** The direction with the largest design pressure, among those that have a result. */
  Optional<Result> governing() {
    return largest(
        site.directions().keySet().stream().flatMap(each -> result(each).stream()).toList(),
        result -> result.designKz() * result.kzt());
  }

  private static <T> Optional<T> largest(List<T> all, ToDoubleFunction<T> value) {
    double most = all.stream().mapToDouble(value).max().orElse(0);
    return all.stream().filter(each -> value.applyAsDouble(each) >= most - TIE).findFirst();
  }
}
