package org.windkz.qa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windkz.wind.Aashto;
import org.windkz.wind.BridgeProfile;
import org.windkz.wind.Exposure;
import org.windkz.wind.KzTable;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;

/**
 * A height in uniform terrain of one exposure, under one standard. The standards for supports
 * ignore the exposure.
 */
public record Situation(
    Standard standard, double z, Exposure exposure, Units units, Procedure procedure) {
  /** Refuses a height out of range. */
  public Situation {
    units.heights().require("z", z);
  }

  /** The standard's power law; empty for bridges, which have a log law. */
  public Optional<PowerLaw> law() {
    return standard.isForSupports()
        ? Optional.of(Aashto.valueOf(standard.name()).profile(units))
        : standard.edition().map(edition -> edition.profile(exposure, units, procedure));
  }

  /** The standard's printed table, where windkz has it. */
  public Optional<KzTable> table() {
    return standard == Standard.LTS
        ? Optional.of(Aashto.table(units))
        : standard.edition().map(edition -> edition.table(exposure, units, procedure));
  }

  /** Kz by the standard's formula. */
  public double kz() {
    return law().map(law -> law.kz(z)).orElseGet(() -> new BridgeProfile(exposure, units).kz(z));
  }

  /** Kz from the printed table, as far up as that goes. */
  Optional<Double> tabulated() {
    return table().filter(table -> z <= table.top()).map(table -> table.kz(z));
  }

  /** Every permitted value, the formula's first. */
  public List<Route> routes() {
    List<Route> routes = new ArrayList<>(List.of(new Route(Route.Kind.FORMULA, kz())));
    tabulated().ifPresent(kz -> routes.add(new Route(Route.Kind.TABLE, kz)));
    if (standard == Standard.LTS && z < Aashto.flatValueHeight(units)) {
      routes.add(new Route(Route.Kind.FLAT, Aashto.FLAT_VALUE));
    }
    return routes;
  }

  public Situation with(Standard other) {
    return new Situation(other, z, exposure, units, procedure);
  }

  public Situation with(Exposure other) {
    return new Situation(standard, z, other, units, procedure);
  }

  public Situation with(Procedure other) {
    return new Situation(standard, z, exposure, units, other);
  }

  /** The same at another height, which is held within the range of heights. */
  public Situation at(double height) {
    return new Situation(
        standard, Math.min(height, units.heights().most()), exposure, units, procedure);
  }

  /** A height in feet, in this situation's units. */
  double feet(double feet) {
    return LengthUnit.FOOT.to(units.height(), feet);
  }
}
