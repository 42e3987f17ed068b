package org.windkz.qa.audit.judge;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windkz.qa.audit.drive.Response;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.judge.compare.Comparison;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Sweep;
import org.windkz.qa.audit.judge.compare.Verdict;
import org.windkz.qa.audit.sheet.CannotCheck;
import org.windkz.wind.Numbers;
import org.windkz.wind.OutOfRangeException;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Roughness;

/** Holds a Kz that is worked from one roughness length to Eqs. C27.3-1 to -4. */
final class RoughnessCheck {
  private record Trial(Response.Ground ground, double z, double kz) {
    PowerLaw law() {
      return Roughness.of(
              ground.ground().height().to(ground.height().height(), ground.z0()), ground.height())
          .profile();
    }

    double difference() {
      return kz - law().kz(z);
    }

    Verdict verdict() {
      return Comparison.verdict(difference());
    }

    @Override
    public String toString() {
      return Remark.fill(
          "at %s %s with z0 = %s %s: %.3f against %.3f",
          Numbers.show(z),
          ground.height().height().symbol(),
          Numbers.show(ground.z0()),
          ground.ground().height().symbol(),
          kz,
          law().kz(z));
    }
  }

  private RoughnessCheck() {}

  static Finding of(KzCell kz, Response response, Request request) {
    if (request.standard().filter(standard -> standard.edition().isEmpty()).isPresent()) {
      throw new CannotCheck("it works from a roughness length, which only ASCE 7 provides for");
    }
    List<Response.Ground> grounds =
        response.byRoughness().stream()
            .collect(
                groupingBy(
                    each -> List.of(each.height(), each.ground()), LinkedHashMap::new, toList()))
            .values()
            .stream()
            .min(Comparator.comparingDouble(RoughnessCheck::distance))
            .filter(each -> each.stream().allMatch(RoughnessCheck::isComplete))
            .orElseThrow(
                () -> new CannotCheck("it gives no number at some heights and roughness lengths"));
    List<Trial> departing = departing(grounds);
    if (!departing.isEmpty() && kz.doubt().isPresent()) {
      throw new CannotCheck(kz.doubt().get());
    }
    Response.Ground first = grounds.get(0);
    KzCell.Roughness z0 = kz.inputs().roughness().orElseThrow();
    String unit = first.height().height().symbol();
    return new Finding(
        kz.cell(),
        Remark.fill(
            "z is %s, in %s; z0 is %s, in %s.",
            kz.zCell().orElseThrow(), unit, z0.cell(), first.ground().height().symbol()),
        "Judged against ASCE 7-10 Eqs. C27.3-1 to -4, and not against an exposure letter.",
        List.of(),
        saved(
            new Trial(
                new Response.Ground(first.height(), first.ground(), z0.z0(), first.curve()),
                kz.inputs().z(),
                kz.number())),
        List.of(curve(departing).forNextJob()),
        Stream.concat(
                Stream.of("that the roughness length in " + z0.cell() + " suits the site"),
                Stream.of("heights in " + unit).filter(text -> kz.evidence().units().isEmpty()))
            .toList());
  }

  private static Optional<Remark> saved(Trial trial) {
    try {
      return Optional.of(trial)
          .filter(each -> Double.isFinite(each.kz() + each.z()))
          .map(each -> Remark.of(each.verdict(), "As saved, %s.", each));
    } catch (OutOfRangeException e) {
      return Optional.of(Remark.notChecked("as saved, " + e.getMessage()));
    }
  }

  private static List<Trial> departing(List<Response.Ground> grounds) {
    return grounds.stream()
        .flatMap(
            ground ->
                ground.curve().points().stream()
                    .map(point -> new Trial(ground, point.z(), point.kz())))
        .filter(trial -> trial.verdict() != Verdict.OK)
        .toList();
  }

  private static Remark curve(List<Trial> departing) {
    Trial worst = Sweep.worst(departing, Trial::difference).orElse(null);
    if (worst == null) {
      return Remark.of(Verdict.OK, "Agrees at each height, for z0 from 0.005 to 1 m.");
    }
    boolean belowFloor = departing.stream().allMatch(each -> each.z() < each.law().lowestHeight());
    return Remark.of(
        worst.verdict(),
        "Departs on the %s side. Worst %s.%s",
        worst.difference() < 0 ? "unsafe" : "safe",
        worst,
        belowFloor ? " It departs only below the 15 ft floor." : "");
  }

  private static double distance(List<Response.Ground> grounds) {
    return departing(grounds).stream().mapToDouble(trial -> Math.abs(trial.difference())).sum();
  }

  private static boolean isComplete(Response.Ground ground) {
    double floor = PowerLaw.usualLowestHeight(ground.height());
    return ground.curve().blank().stream().allMatch(z -> z < floor);
  }
}
