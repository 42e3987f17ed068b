package org.windkz.qa.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windkz.table.Field;
import org.windkz.table.Field.Kind;
import org.windkz.table.Layout;

/** The columns of a table of hand results. */
public enum HandColumn {
  CASE,
  STANDARD,
  Z,
  /** The obstructions' height in a row for z0, and otherwise z where there is no such column. */
  H,
  EXPOSURE,
  Z0,
  UPWIND,
  X,
  UNITS,
  PROCEDURE,
  /** Says what the column {@link #HAND} holds; Kz if it is missing. */
  QUANTITY,
  HAND,
  HAND_KZ,
  HAND_DK,
  HAND_QZ,
  HAND_Z0,
  SPEED,
  KD,
  KZT,
  KE,
  IMPORTANCE,
  OBSTRUCTION_HEIGHT,
  FRONTAL_AREA,
  GROUND_AREA;

  private static final Map<HandColumn, Field> FIELDS =
      Arrays.stream(values())
          .collect(
              Collectors.toMap(column -> column, HandColumn::describe, (a, b) -> a, TreeMap::new));

  /** The table that {@code check} reads. */
  public static final Layout LAYOUT =
      new Layout(
          List.copyOf(FIELDS.values()),
          found ->
              found.size() >= 2
                  && (Stream.of(HAND, HAND_KZ, HAND_DK, HAND_QZ, HAND_Z0)
                          .anyMatch(column -> found.contains(column.field()))
                      || found.containsAll(List.of(Z0.field(), FRONTAL_AREA.field()))),
          "a column of hand values (headed Kz, dK, qz or hand z0), and such as case, standard, z"
              + " and exposure");

  Field field() {
    return requireNonNull(FIELDS.get(this));
  }

  /** The option that stands in for this column, where it has one. */
  public String option() {
    return "--" + name().toLowerCase(Locale.ROOT);
  }

  boolean hasOption() {
    return Set.of(STANDARD, Z, EXPOSURE, UPWIND, X, SPEED).contains(this);
  }

  private Field describe() {
    return switch (this) {
      case CASE ->
          Field.of(
              Kind.TEXT,
              "case",
              "name",
              "id",
              "ref",
              "reference",
              "label",
              "item",
              "case name",
              "case id",
              "case no",
              "description");
      case STANDARD ->
          Field.of(
              Kind.TEXT,
              "standard",
              "edition",
              "code",
              "specification",
              "spec",
              "std",
              "ASCE",
              "ASCE 7",
              "ASCE edition",
              "ASCE 7 edition",
              "design code",
              "design standard",
              "code edition");
      case Z ->
          Field.of(
              Kind.LENGTH, "z", "height", "height z", "height above ground", "mean roof height");
      case H -> Field.of(Kind.LENGTH, "H");
      case EXPOSURE ->
          Field.of(
              Kind.LENGTH,
              "exposure",
              "exp",
              "terrain",
              "exposure category",
              "exp cat",
              "exposure cat",
              "site exposure",
              "site terrain",
              "downwind exposure",
              "exposure or z0",
              "exposure z0",
              "downwind",
              "downwind terrain");
      case Z0 ->
          Field.of(
              Kind.LENGTH,
              "z0",
              "zo",
              "roughness",
              "roughness length",
              "downwind z0",
              "z0 downwind",
              "z0d");
      case UPWIND ->
          Field.of(
                  Kind.LENGTH,
                  "upwind",
                  "upwind terrain",
                  "upwind exposure",
                  "upwind z0",
                  "z0 upwind",
                  "z0u",
                  "upwind roughness",
                  "upwind exposure category",
                  "upwind terrain or z0")
              .suggestedBy("upwind", "transition");
      case X ->
          Field.of(
              Kind.LENGTH,
              "x",
              "distance",
              "fetch",
              "distance x",
              "distance to change",
              "distance from change",
              "distance to transition",
              "distance from transition",
              "fetch length",
              "fetch x",
              "upwind distance");
      case UNITS -> Field.of(Kind.TEXT, "units", "unit", "unit system", "system");
      case PROCEDURE ->
          Field.of(Kind.TEXT, "procedure", "method", "design procedure").suggestedBy("procedure");
      case QUANTITY -> Field.of(Kind.TEXT, "quantity");
      case HAND ->
          Field.of(
              Kind.NUMBER, "hand", "hand value", "value", "hand calc", "hand result", "result");
      case HAND_KZ -> hand("Kz", "Kh", "exposure coefficient", "exposure coefficient Kz");
      case HAND_DK -> hand("dK", "delta K").suggestedBy("dk");
      case HAND_QZ ->
          hand("qz", "qh", "velocity pressure", "velocity pressure qz").suggestedBy("qz", "qh");
      case HAND_Z0 ->
          Field.of(Kind.LENGTH, "hand z0", "z0 hand", "Lettau z0", "z0 Lettau", "hand value of z0");
      case SPEED ->
          Field.of(
              Kind.NUMBER,
              "V",
              "speed",
              "wind speed",
              "basic wind speed",
              "wind speed V",
              "basic wind speed V");
      case KD -> factor("Kd", "directionality");
      case KZT -> factor("Kzt", "topographic");
      case KE -> factor("Ke", "ground elevation");
      case IMPORTANCE ->
          Field.of(
              Kind.NUMBER, "I", "Iw", "importance", "importance factor", "importance factor I");
      case OBSTRUCTION_HEIGHT -> Field.of(Kind.LENGTH, "obstruction height", "Hob");
      case FRONTAL_AREA -> Field.of(Kind.LENGTH, "frontal area", "S", "Sob");
      case GROUND_AREA -> Field.of(Kind.LENGTH, "ground area", "A", "Aob");
    };
  }

  private static Field factor(String symbol, String name) {
    return Field.of(Kind.NUMBER, symbol, name + " factor", name + " factor " + symbol)
        .suggestedBy(symbol.toLowerCase(Locale.ROOT));
  }

  private static Field hand(String... symbols) {
    return new Field(
        Kind.NUMBER,
        Arrays.stream(symbols)
            .flatMap(
                each ->
                    Stream.of(
                        each,
                        "hand " + each,
                        each + " hand",
                        "hand value of " + each,
                        each + " by hand",
                        each + " hand calc",
                        each + " value",
                        "calculated " + each))
            .toList(),
        Set.of());
  }
}
