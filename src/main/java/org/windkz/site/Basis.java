package org.windkz.site;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.windkz.function.Refusal;
import org.windkz.function.Value;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.GroundElevation;
import org.windkz.wind.Topography;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;
import org.windkz.wind.Working;

/**
 * What a study takes besides the ground.
 *
 * @param height the mean roof height h
 * @param speed without it there is no qz
 * @param featureFrom the wind directions for which the feature counts; all, if empty
 */
public record Basis(
    double height,
    Edition edition,
    Units units,
    OptionalDouble speed,
    double kd,
    double importance,
    double elevation,
    Optional<Topography> feature,
    Set<String> featureFrom) {

  /** Refuses what the edition or the method does not take, with or without a wind speed. */
  public Basis {
    units.heights().require("height", height);
    speed.ifPresent(value -> VelocityPressure.speeds(units).require("speed", value));
    VelocityPressure.Factor.KD.require(kd, edition);
    double ke = GroundElevation.ke(elevation, units, Working.NONE);
    if (ke != 1 && !VelocityPressure.Factor.KE.isIn(edition)) {
      throw new Refusal(
          "--elevation gives Ke, which ASCE " + edition.label() + " does not have; leave it out");
    }
    VelocityPressure.Factor.KE.require(ke, edition);
    VelocityPressure.Factor.IMPORTANCE.require(importance, edition);
    featureFrom =
        featureFrom.stream().map(Basis::direction).collect(Collectors.toUnmodifiableSet());
  }

  private static String direction(String typed) {
    return Compass.SECTORS
        .find(Value.of(typed))
        .filter(sector -> sector.scheme() == Compass.CENTRES)
        .map(Compass.Sector::name)
        .orElseThrow(
            () ->
                new Refusal(
                    Value.of(typed).quoted()
                        + " is not a wind direction: "
                        + String.join(", ", Compass.DIRECTIONS)));
  }

  double ke() {
    return GroundElevation.ke(elevation, units, Working.NONE);
  }

  boolean featureCounts(String direction) {
    return featureFrom.isEmpty() || featureFrom.contains(direction) || direction.equals(Site.ANY);
  }

  double kzt(String direction, Exposure exposure) {
    return feature
        .filter(each -> featureCounts(direction))
        .map(each -> each.kzt(height, exposure, Working.NONE))
        .orElse(1.0);
  }

  OptionalDouble qz(double kz, double kzt) {
    return speed.stream()
        .map(
            value ->
                new VelocityPressure(edition, units, value, kd, ke(), importance)
                    .qz(kz, kzt, Working.NONE))
        .findFirst();
  }
}
