package org.windkz.wind;

import java.util.ArrayList;
import java.util.List;

/**
 * The ground upwind of a site: an unbounded strip 0, then strips in the wind's order. Neighbours of
 * equal z0 are merged. Station i is the downwind end of strip i, and the last station is the site.
 */
public final class Fetch {
  /** The most strips in a fetch, the unbounded one included. */
  public static final int MOST_STRIPS = 1000;

  /** How several changes are combined. */
  public enum Method {
    /** Stepwise, with our guard against a thin strip hiding smooth ground beyond it. */
    GUARDED,
    /** The commentary's method: each step sees only the strip just upwind. */
    STEPWISE
  }

  private final Roughness unbounded;
  private final List<Strip> strips;

  private Fetch(Roughness unbounded, List<Strip> strips) {
    this.unbounded = unbounded;
    this.strips = List.copyOf(strips);
  }

  /** A fetch from its unbounded upwind ground and the strips from there to the site. */
  public static Fetch of(Roughness unbounded, List<Strip> towardsSite) {
    Range.from(1, MOST_STRIPS, "").require("the number of strips", towardsSite.size() + 1);
    List<Strip> merged = new ArrayList<>();
    Roughness previous = unbounded;
    for (Strip strip : towardsSite) {
      unbounded.requireSameUnits(strip.ground());
      LengthUnit unit = unbounded.units().distance();
      if (!strip.ground().equals(previous)) {
        merged.add(new Strip(strip.ground(), new Length(strip.distance(), unit)));
      } else if (!merged.isEmpty()) {
        double sum = merged.remove(merged.size() - 1).distance() + strip.distance();
        merged.add(new Strip(previous, new Length(sum, unit)));
      }
      previous = strip.ground();
    }
    return new Fetch(unbounded, merged);
  }

  /** The ground of strip 0. */
  public Roughness unbounded() {
    return unbounded;
  }

  /** Strips 1 and on after merging, in the wind's order. */
  public List<Strip> strips() {
    return strips;
  }

  /** The system that heights and z0 are in. */
  public Units units() {
    return unbounded.units();
  }

  /** The ground that the site stands on. */
  Roughness siteGround() {
    return ground(strips.size());
  }

  Roughness ground(int strip) {
    return strip == 0 ? unbounded : strips.get(strip - 1).ground();
  }

  /** Stations 1 and on at height z. Empty for uniform terrain. */
  public List<Station> stations(double z, Method method) {
    return new StationWalk(this, z, method).walk(Working.NONE);
  }

  /** Kz at the site, with the working of every station. */
  public double kz(double z, Method method, Working working) {
    unbounded.explain(" (strip 0)", working);
    double start = unbounded.profile().kz("K(0)", z, working);
    List<Station> stations = new StationWalk(this, z, method).walk(working);
    return stations.isEmpty() ? start : stations.get(stations.size() - 1).kz();
  }

  /** Kz at the site, by the guarded method. */
  public double kz(double z) {
    return kz(z, Method.GUARDED, Working.NONE);
  }
}
