package org.windkz.host.jinx;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import org.jspecify.annotations.Nullable;

/**
 * A method per worksheet function, as Jinx finds them. Annotations take constants only, so the
 * catalogue's help stands here again, and a test holds the two together. No parameter is a
 * primitive, which would turn a blank cell into 0.
 */
public final class JinxFunctions {
  private static final String CATEGORY = "windkz";
  private static final String Z = "Height above ground, ft or m, or text such as \"20 m\"";
  private static final String UNITS =
      "\"ft\" (default) for ft, miles of fetch, mph and psf; \"m\" for m, km, m/s and Pa";
  private static final String Z0 = "Roughness length, ft or m";
  private static final String UPWIND =
      "Ground upwind of the change: a z0 (ft or m), a letter for its typical z0, or a Davenport"
          + " class";
  private static final String DOWNWIND =
      "Ground between the change and the site: a z0 (ft or m), a letter for its typical z0, or a"
          + " Davenport class";
  private static final String X =
      "Distance from the change to the site in MILES or KM (at most 200), or text such as \"1500"
          + " ft\"";
  private static final String FETCH =
      "Two columns: terrain (z0, letter or Davenport class) and length (miles or km). The first or"
          + " the last strip has a blank length or \"inf\": that end is upwind";
  private static final String METHOD =
      "\"guarded\" (default), which keeps a thin strip from hiding smooth ground, or the"
          + " commentary's \"stepwise\"";
  private static final String EXPOSURE = "B, C or D";
  private static final String EDITION =
      "ASCE \"7-05\", \"7-10\", \"7-16\" or \"7-22\", or its year";
  private static final String PROCEDURE =
      "\"directional\" (default), \"envelope\" or \"cladding\": decides the 30 ft floor in Exposure"
          + " B";

  private JinxFunctions() {}

  @ExcelFunction(
      value = "KZ",
      description =
          "Velocity pressure exposure coefficient Kz in uniform terrain (ASCE 7-10 Eq. C27.3-1)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(
        value = "terrain",
        description =
            "Roughness length z0 (ft or m), a Davenport class, or B, C or D for the constants of"
                + " ASCE 7-05 to 7-16"),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object kz(@Nullable Object z, @Nullable Object terrain, @Nullable Object units) {
    return JinxCall.call("KZ", z, terrain, units);
  }

  @ExcelFunction(
      value = "KZ_ALPHA",
      description = "Power-law exponent alpha for a roughness length (ASCE 7-10 Eq. C27.3-3)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z0", description = Z0),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object kzAlpha(@Nullable Object z0, @Nullable Object units) {
    return JinxCall.call("KZ_ALPHA", z0, units);
  }

  @ExcelFunction(
      value = "KZ_ZG",
      description = "Gradient height zg for a roughness length, ft or m (ASCE 7-10 Eq. C27.3-4)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z0", description = Z0),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object kzZg(@Nullable Object z0, @Nullable Object units) {
    return JinxCall.call("KZ_ZG", z0, units);
  }

  @ExcelFunction(
      value = "DELTAK",
      description =
          "Increment dK to Kz after one change of roughness, capped (ASCE 7-10 Eq. C27.3-6)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(value = "upwind", description = UPWIND),
    @ExcelArgument(value = "downwind", description = DOWNWIND),
    @ExcelArgument(value = "x", description = X),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object deltak(
      @Nullable Object z,
      @Nullable Object upwind,
      @Nullable Object downwind,
      @Nullable Object x,
      @Nullable Object units) {
    return JinxCall.call("DELTAK", z, upwind, downwind, x, units);
  }

  @ExcelFunction(
      value = "DELTAK_F",
      description =
          "Distance factor F of a change of roughness, from 1 down to 0 (ASCE 7-10 Eq. C27.3-7)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "upwind", description = UPWIND),
    @ExcelArgument(value = "downwind", description = DOWNWIND),
    @ExcelArgument(value = "x", description = X),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object deltakF(
      @Nullable Object upwind,
      @Nullable Object downwind,
      @Nullable Object x,
      @Nullable Object units) {
    return JinxCall.call("DELTAK_F", upwind, downwind, x, units);
  }

  @ExcelFunction(
      value = "DELTAK_X0",
      description =
          "Distance x0 up to which a change of roughness is felt in full, miles or km (ASCE 7-10"
              + " Eq. C27.3-8)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "upwind", description = UPWIND),
    @ExcelArgument(value = "downwind", description = DOWNWIND),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object deltakX0(
      @Nullable Object upwind, @Nullable Object downwind, @Nullable Object units) {
    return JinxCall.call("DELTAK_X0", upwind, downwind, units);
  }

  @ExcelFunction(
      value = "KZ_TRANSITION",
      description = "Kz after one change of roughness: Kzd + dK (ASCE 7-10 Eq. C27.3-5)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(value = "upwind", description = UPWIND),
    @ExcelArgument(value = "downwind", description = DOWNWIND),
    @ExcelArgument(value = "x", description = X),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object kzTransition(
      @Nullable Object z,
      @Nullable Object upwind,
      @Nullable Object downwind,
      @Nullable Object x,
      @Nullable Object units) {
    return JinxCall.call("KZ_TRANSITION", z, upwind, downwind, x, units);
  }

  @ExcelFunction(
      value = "KZ_MULTI",
      description = "Kz after any number of changes of roughness (ASCE 7-10 C27.3.1)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(value = "fetch", description = FETCH),
    @ExcelArgument(value = "units", description = UNITS),
    @ExcelArgument(value = "method", description = METHOD)
  })
  public static Object kzMulti(
      @Nullable Object z,
      @Nullable Object @Nullable [][] fetch,
      @Nullable Object units,
      @Nullable Object method) {
    return JinxCall.call("KZ_MULTI", z, fetch, units, method);
  }

  @ExcelFunction(
      value = "KZ_STATIONS",
      description =
          "A table of each station of a fetch: its intermediate values, its Kz and what governed",
      category = CATEGORY,
      isThreadSafe = true,
      autoResize = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(value = "fetch", description = FETCH),
    @ExcelArgument(value = "units", description = UNITS),
    @ExcelArgument(value = "method", description = METHOD)
  })
  public static Object[][] kzStations(
      @Nullable Object z,
      @Nullable Object @Nullable [][] fetch,
      @Nullable Object units,
      @Nullable Object method) {
    return JinxCall.table("KZ_STATIONS", z, fetch, units, method);
  }

  @ExcelFunction(
      value = "Z0_LETTAU",
      description =
          "Roughness length z0 = 0.5 H S / A, in the unit of the inputs (ASCE 7-10 Eq. C26.7-1)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "height", description = "Mean height of the obstructions, ft or m"),
    @ExcelArgument(
        value = "frontal_area",
        description = "Mean area that one obstruction presents to the wind"),
    @ExcelArgument(
        value = "ground_area",
        description = "Ground area per obstruction, with the open ground around it")
  })
  public static Object z0Lettau(
      @Nullable Object height, @Nullable Object frontalArea, @Nullable Object groundArea) {
    return JinxCall.call("Z0_LETTAU", height, frontalArea, groundArea);
  }

  @ExcelFunction(
      value = "Z0_SURVEY",
      description =
          "Roughness length z0 from a survey of obstructions, in the unit of the inputs (ASCE 7-10"
              + " C26.7)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(
        value = "obstructions",
        description =
            "Rows of count, height, gross frontal area of one, and kind (solid if blank, evergreen"
                + " or deciduous)"),
    @ExcelArgument(
        value = "area",
        description = "The ground area surveyed, in the unit of the frontal areas")
  })
  public static Object z0Survey(
      @Nullable Object @Nullable [][] obstructions, @Nullable Object area) {
    return JinxCall.call("Z0_SURVEY", obstructions, area);
  }

  @ExcelFunction(
      value = "Z0_TYPICAL",
      description =
          "Typical roughness length z0 of a letter or a Davenport class, ft or m (ASCE 7-10 C26.7)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(
        value = "terrain",
        description = "A letter (A to D), or a Davenport class by name or number (1 to 8)"),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object z0Typical(@Nullable Object terrain, @Nullable Object units) {
    return JinxCall.call("Z0_TYPICAL", terrain, units);
  }

  @ExcelFunction(
      value = "Z0_EXPOSURE",
      description =
          "The letter, A to D, whose range of roughness length holds z0 (ASCE 7-10 Table C26.7-1)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z0", description = Z0),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object z0Exposure(@Nullable Object z0, @Nullable Object units) {
    return JinxCall.call("Z0_EXPOSURE", z0, units);
  }

  @ExcelFunction(
      value = "KZ_ASCE",
      description = "Kz for an exposure letter by the formula of an edition of ASCE 7",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(value = "exposure", description = EXPOSURE),
    @ExcelArgument(value = "edition", description = EDITION),
    @ExcelArgument(value = "units", description = UNITS),
    @ExcelArgument(value = "procedure", description = PROCEDURE)
  })
  public static Object kzAsce(
      @Nullable Object z,
      @Nullable Object exposure,
      @Nullable Object edition,
      @Nullable Object units,
      @Nullable Object procedure) {
    return JinxCall.call("KZ_ASCE", z, exposure, edition, units, procedure);
  }

  @ExcelFunction(
      value = "KZ_TABLE",
      description = "Kz from the printed table of ASCE 7 or AASHTO LTS, interpolated linearly",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(value = "exposure", description = EXPOSURE),
    @ExcelArgument(
        value = "edition",
        description =
            "ASCE \"7-05\", \"7-10\", \"7-16\" or \"7-22\", or \"LTS\" for AASHTO Table 3.8.4-1"
                + " (Exposure C)"),
    @ExcelArgument(value = "units", description = UNITS),
    @ExcelArgument(value = "procedure", description = PROCEDURE)
  })
  public static Object kzTable(
      @Nullable Object z,
      @Nullable Object exposure,
      @Nullable Object edition,
      @Nullable Object units,
      @Nullable Object procedure) {
    return JinxCall.call("KZ_TABLE", z, exposure, edition, units, procedure);
  }

  @ExcelFunction(
      value = "KZ_AASHTO",
      description =
          "Height and exposure factor Kz for supports of signs, luminaires and signals (AASHTO"
              + " 3.8.4)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(value = "units", description = UNITS),
    @ExcelArgument(value = "edition", description = "\"LTS\" (default) or \"LRFDLTS\"")
  })
  public static Object kzAashto(
      @Nullable Object z, @Nullable Object units, @Nullable Object edition) {
    return JinxCall.call("KZ_AASHTO", z, units, edition);
  }

  @ExcelFunction(
      value = "KZ_BRIDGE",
      description =
          "Pressure exposure and elevation coefficient Kz for bridges (AASHTO LRFD 3.8.1.2.1)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(value = "exposure", description = EXPOSURE),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object kzBridge(
      @Nullable Object z, @Nullable Object exposure, @Nullable Object units) {
    return JinxCall.call("KZ_BRIDGE", z, exposure, units);
  }

  @ExcelFunction(
      value = "KZ_DESIGN",
      description =
          "Design Kz for a fetch: the guarded KZ_MULTI, held between the edition's Exposures B and"
              + " D",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(value = "fetch", description = FETCH),
    @ExcelArgument(value = "edition", description = EDITION),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object kzDesign(
      @Nullable Object z,
      @Nullable Object @Nullable [][] fetch,
      @Nullable Object edition,
      @Nullable Object units) {
    return JinxCall.call("KZ_DESIGN", z, fetch, edition, units);
  }

  @ExcelFunction(
      value = "WIND_EXPOSURE",
      description = "Exposure B, C or D of a fetch by the code's rule (ASCE 7 26.7.3)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "h", description = "Mean roof height, ft or m"),
    @ExcelArgument(value = "fetch", description = FETCH),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object windExposure(
      @Nullable Object h, @Nullable Object @Nullable [][] fetch, @Nullable Object units) {
    return JinxCall.call("WIND_EXPOSURE", h, fetch, units);
  }

  @ExcelFunction(
      value = "KZT",
      description = "Topographic factor Kzt on a ridge, escarpment or hill (ASCE 7 26.8)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "z", description = Z),
    @ExcelArgument(value = "shape", description = "ridge, escarpment or hill"),
    @ExcelArgument(value = "exposure", description = EXPOSURE),
    @ExcelArgument(
        value = "H",
        description = "Height of the feature above the upwind ground, ft or m"),
    @ExcelArgument(
        value = "Lh",
        description = "Distance upwind from the crest to where the ground is H/2 lower, ft or m"),
    @ExcelArgument(
        value = "x",
        description = "Distance from the crest to the site in FT or M, negative upwind"),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object kzt(
      @Nullable Object z,
      @Nullable Object shape,
      @Nullable Object exposure,
      @Nullable Object hillHeight,
      @Nullable Object lh,
      @Nullable Object x,
      @Nullable Object units) {
    return JinxCall.call("KZT", z, shape, exposure, hillHeight, lh, x, units);
  }

  @ExcelFunction(
      value = "KE",
      description = "Ground elevation factor Ke (ASCE 7-16 Table 26.9-1)",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "elevation", description = "Ground elevation above sea level, ft or m"),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object ke(@Nullable Object elevation, @Nullable Object units) {
    return JinxCall.call("KE", elevation, units);
  }

  @ExcelFunction(
      value = "QZ",
      description =
          "Velocity pressure qz, psf or Pa, with the factors that the edition of ASCE 7 has",
      category = CATEGORY,
      isThreadSafe = true)
  @ExcelArguments({
    @ExcelArgument(value = "Kz", description = "Velocity pressure exposure coefficient"),
    @ExcelArgument(value = "V", description = "Basic wind speed, mph or m/s"),
    @ExcelArgument(value = "edition", description = EDITION),
    @ExcelArgument(
        value = "Kd",
        description = "Directionality factor (default 1). Not in 7-22, where it would count twice"),
    @ExcelArgument(value = "Kzt", description = "Topographic factor (default 1)"),
    @ExcelArgument(value = "Ke", description = "Ground elevation factor (default 1), from 7-16 on"),
    @ExcelArgument(value = "I", description = "Importance factor (default 1), in 7-05 only"),
    @ExcelArgument(value = "units", description = UNITS)
  })
  public static Object qz(
      @Nullable Object kz,
      @Nullable Object v,
      @Nullable Object edition,
      @Nullable Object kd,
      @Nullable Object kzt,
      @Nullable Object ke,
      @Nullable Object i,
      @Nullable Object units) {
    return JinxCall.call("QZ", kz, v, edition, kd, kzt, ke, i, units);
  }

  @ExcelFunction(
      value = "WIND_EXPLAIN",
      description =
          "The working of a windkz function as a table (symbol, clause, formula, value, note), or"
              + " why the call is refused",
      category = CATEGORY,
      isThreadSafe = true,
      autoResize = true)
  @ExcelArguments({
    @ExcelArgument(
        value = "function",
        description = "The function's name in quotes, such as \"KZ_TRANSITION\""),
    @ExcelArgument(value = "argument1", description = "That function's argument 1"),
    @ExcelArgument(value = "argument2", description = "That function's argument 2"),
    @ExcelArgument(value = "argument3", description = "That function's argument 3"),
    @ExcelArgument(value = "argument4", description = "That function's argument 4"),
    @ExcelArgument(value = "argument5", description = "That function's argument 5"),
    @ExcelArgument(value = "argument6", description = "That function's argument 6"),
    @ExcelArgument(value = "argument7", description = "That function's argument 7"),
    @ExcelArgument(value = "argument8", description = "That function's argument 8")
  })
  public static Object[][] windExplain(
      @Nullable Object function,
      @Nullable Object @Nullable [][] argument1,
      @Nullable Object @Nullable [][] argument2,
      @Nullable Object @Nullable [][] argument3,
      @Nullable Object @Nullable [][] argument4,
      @Nullable Object @Nullable [][] argument5,
      @Nullable Object @Nullable [][] argument6,
      @Nullable Object @Nullable [][] argument7,
      @Nullable Object @Nullable [][] argument8) {
    return JinxCall.table(
        "WIND_EXPLAIN",
        function,
        argument1,
        argument2,
        argument3,
        argument4,
        argument5,
        argument6,
        argument7,
        argument8);
  }

  @ExcelFunction(
      value = "WIND_VERSION",
      description = "The version of windkz, for a calc's title block",
      category = CATEGORY,
      isThreadSafe = true)
  public static Object windVersion() {
    return JinxCall.call("WIND_VERSION");
  }
}
