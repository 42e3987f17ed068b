package org.windkz.host.calc;

/** A method per worksheet function. Help comes from the catalogue, through {@link Descriptors}. */
public final class CalcFunctions extends AddIn implements XWindkz {
  /** For UNO's component factory. */
  public CalcFunctions() {}

  @Override
  public Object KZ(Object z, Object terrain, Object units) {
    return CalcCall.call("KZ", z, terrain, units);
  }

  @Override
  public Object KZ_ALPHA(Object z0, Object units) {
    return CalcCall.call("KZ_ALPHA", z0, units);
  }

  @Override
  public Object KZ_ZG(Object z0, Object units) {
    return CalcCall.call("KZ_ZG", z0, units);
  }

  @Override
  public Object DELTAK(Object z, Object upwind, Object downwind, Object x, Object units) {
    return CalcCall.call("DELTAK", z, upwind, downwind, x, units);
  }

  @Override
  public Object DELTAK_F(Object upwind, Object downwind, Object x, Object units) {
    return CalcCall.call("DELTAK_F", upwind, downwind, x, units);
  }

  @Override
  public Object DELTAK_X0(Object upwind, Object downwind, Object units) {
    return CalcCall.call("DELTAK_X0", upwind, downwind, units);
  }

  @Override
  public Object KZ_TRANSITION(Object z, Object upwind, Object downwind, Object x, Object units) {
    return CalcCall.call("KZ_TRANSITION", z, upwind, downwind, x, units);
  }

  @Override
  public Object KZ_MULTI(Object z, Object fetch, Object units, Object method) {
    return CalcCall.call("KZ_MULTI", z, fetch, units, method);
  }

  @Override
  public Object KZ_STATIONS(Object z, Object fetch, Object units, Object method) {
    return CalcCall.call("KZ_STATIONS", z, fetch, units, method);
  }

  @Override
  public Object Z0_LETTAU(Object height, Object frontalArea, Object groundArea) {
    return CalcCall.call("Z0_LETTAU", height, frontalArea, groundArea);
  }

  @Override
  public Object Z0_SURVEY(Object obstructions, Object area) {
    return CalcCall.call("Z0_SURVEY", obstructions, area);
  }

  @Override
  public Object Z0_TYPICAL(Object terrain, Object units) {
    return CalcCall.call("Z0_TYPICAL", terrain, units);
  }

  @Override
  public Object Z0_EXPOSURE(Object z0, Object units) {
    return CalcCall.call("Z0_EXPOSURE", z0, units);
  }

  @Override
  public Object KZ_ASCE(Object z, Object exposure, Object edition, Object units, Object procedure) {
    return CalcCall.call("KZ_ASCE", z, exposure, edition, units, procedure);
  }

  @Override
  public Object KZ_TABLE(
      Object z, Object exposure, Object edition, Object units, Object procedure) {
    return CalcCall.call("KZ_TABLE", z, exposure, edition, units, procedure);
  }

  @Override
  public Object KZ_AASHTO(Object z, Object units, Object edition) {
    return CalcCall.call("KZ_AASHTO", z, units, edition);
  }

  @Override
  public Object KZ_BRIDGE(Object z, Object exposure, Object units) {
    return CalcCall.call("KZ_BRIDGE", z, exposure, units);
  }

  @Override
  public Object KZ_DESIGN(Object z, Object fetch, Object edition, Object units) {
    return CalcCall.call("KZ_DESIGN", z, fetch, edition, units);
  }

  @Override
  public Object WIND_EXPOSURE(Object h, Object fetch, Object units) {
    return CalcCall.call("WIND_EXPOSURE", h, fetch, units);
  }

  @Override
  public Object KZT(
      Object z, Object shape, Object exposure, Object hill, Object lh, Object x, Object units) {
    return CalcCall.call("KZT", z, shape, exposure, hill, lh, x, units);
  }

  @Override
  public Object KE(Object elevation, Object units) {
    return CalcCall.call("KE", elevation, units);
  }

  @Override
  public Object QZ(
      Object kz,
      Object v,
      Object edition,
      Object kd,
      Object kzt,
      Object ke,
      Object i,
      Object units) {
    return CalcCall.call("QZ", kz, v, edition, kd, kzt, ke, i, units);
  }

  @Override
  public Object WIND_EXPLAIN(
      Object function,
      Object a,
      Object b,
      Object c,
      Object d,
      Object e,
      Object f,
      Object g,
      Object h) {
    return CalcCall.call("WIND_EXPLAIN", function, a, b, c, d, e, f, g, h);
  }

  @Override
  public Object WIND_VERSION() {
    return CalcCall.call("WIND_VERSION");
  }
}
