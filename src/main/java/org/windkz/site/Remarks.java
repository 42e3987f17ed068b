package org.windkz.site;

import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.Length;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;

/** What a study says in words, alike in the command's summary and in the workbook. */
public final class Remarks {
  public static final String ABOVE = "ABOVE the code";
  public static final String BELOW = "below the code";

  /** Which of the two routes to design for. */
  public static final String DESIGN =
      "Design for the code's value, unless the engineer adopts the interpolated one. The standard"
          + " permits that in a transition zone, near a change of ground, by a rational method from"
          + " the recognized literature (26.7.3, since 7-10). The engineer must judge whether this"
          + " one qualifies: the equations for one change are the commentary's (7-10 C27.3.1), and"
          + " how several changes combine is partly windkz's own.";

  public static final String SECTORS =
      "A sector is a 45° wedge of ground upwind. Each direction takes the worst"
          + " sector within 45° of it.";

  /** Why one letter has two values of Kz. */
  public static final String OWN_KZ =
      "The commentary finds the power law's exponent and gradient height from z0, and uses the"
          + " factor 2.01 with them. Its Kz on uniform ground therefore differs from the edition's"
          + " value for the same exposure. Near the ground it is lower on roughness B, which is a"
          + " part of any credit. The edition gives only the bounds: its Kz for Exposures B and D.";

  public static final String IF_ABOVE =
      ABOVE
          + ": the ground is smoother than its exposure assumes, at the site or farther upwind."
          + " The code's value still complies, but the larger one is the safer choice.";

  public static final String INCOMPLETE =
      "INCOMPLETE: a direction without a result could be worse.";

  /** Followed by the letter. */
  public static final String RAISED = " It is raised to the lowest exposure allowed, ";

  private Remarks() {}

  /** The caution for an interpolated value below the code's. */
  public static String ifBelow(Units units) {
    return "Below the code: take this credit with caution. The commentary calls its method"
        + " simplified. In general, after a change to rougher ground, its Kz is up to 23 %"
        + " below that from the tables of BS 6399-2, which rest on the fuller Deaves-Harris"
        + " model. The shortfall is greatest at heights of"
        + (units == Units.FEET
            ? " 50 to 330 ft, from 0.6 to 6 mi"
            : " 15 to 100 m, from 1 to 10 km")
        + " past the change.";
  }

  /** What a reader of one edition's results should know, or nothing. */
  public static String on(Edition edition) {
    return switch (edition) {
      case ASCE_7_05 ->
          "In ASCE 7-05, open water in a hurricane-prone region was Exposure C, not D. This study"
              + " takes roughness D as it is entered, which is on the safe side; enter such water"
              + " as C to follow that edition.";
      case ASCE_7_22 -> "Kd is not part of qz in ASCE 7-22. Apply it in the pressure equations.";
      default -> "";
    };
  }

  /** What a procedure changes, or nothing. */
  public static String on(Procedure procedure, Edition edition, Units units) {
    if (procedure == Procedure.DIRECTIONAL) {
      return "";
    }
    return "The "
        + procedure.label()
        + " procedure takes the governing value for every wind direction."
        + (edition.raisesExposureB(procedure)
            ? " In Exposure B, and for the interpolated value's lower bound, z is at least "
                + new Length(
                    edition.profile(Exposure.B, units, procedure).lowestHeight(), units.height())
                + "."
            : "");
  }
}
