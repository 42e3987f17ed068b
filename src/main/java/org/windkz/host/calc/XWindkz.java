package org.windkz.host.calc;

import com.sun.star.uno.XInterface;

/**
 * The worksheet functions as UNO sees them. Calc stores a call under the method's name, so each is
 * named exactly as in the catalogue. Every parameter is UNO's {@code any}, the one type that takes
 * a number, text, a range or nothing.
 */
public interface XWindkz extends XInterface {
  Object KZ(Object z, Object terrain, Object units);

  Object KZ_ALPHA(Object z0, Object units);

  Object KZ_ZG(Object z0, Object units);

  Object DELTAK(Object z, Object upwind, Object downwind, Object x, Object units);

  Object DELTAK_F(Object upwind, Object downwind, Object x, Object units);

  Object DELTAK_X0(Object upwind, Object downwind, Object units);

  Object KZ_TRANSITION(Object z, Object upwind, Object downwind, Object x, Object units);

  Object KZ_MULTI(Object z, Object fetch, Object units, Object method);

  Object KZ_STATIONS(Object z, Object fetch, Object units, Object method);

  Object Z0_LETTAU(Object height, Object frontalArea, Object groundArea);

  Object Z0_SURVEY(Object obstructions, Object area);

  Object Z0_TYPICAL(Object terrain, Object units);

  Object Z0_EXPOSURE(Object z0, Object units);

  Object KZ_ASCE(Object z, Object exposure, Object edition, Object units, Object procedure);

  Object KZ_TABLE(Object z, Object exposure, Object edition, Object units, Object procedure);

  Object KZ_AASHTO(Object z, Object units, Object edition);

  Object KZ_BRIDGE(Object z, Object exposure, Object units);

  Object KZ_DESIGN(Object z, Object fetch, Object edition, Object units);

  Object WIND_EXPOSURE(Object h, Object fetch, Object units);

  Object KZT(
      Object z, Object shape, Object exposure, Object hill, Object lh, Object x, Object units);

  Object KE(Object elevation, Object units);

  Object QZ(
      Object kz,
      Object v,
      Object edition,
      Object kd,
      Object kzt,
      Object ke,
      Object i,
      Object units);

  Object WIND_EXPLAIN(
      Object function,
      Object a,
      Object b,
      Object c,
      Object d,
      Object e,
      Object f,
      Object g,
      Object h);

  Object WIND_VERSION();
}
