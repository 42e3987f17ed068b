package org.windkz.site;

import java.util.List;
import org.windkz.table.Field;
import org.windkz.table.Layout;

/** The columns of a site file, with the headings that people give them. */
public final class SiteColumns {
  static final Field SECTOR =
      Field.of(
              Field.Kind.TEXT,
              "sector",
              "direction",
              "wind direction",
              "dir",
              "octant",
              "upwind sector",
              "wind sector",
              "sector no",
              "sector ID",
              "sector number",
              "sector name",
              "wind from",
              "upwind direction",
              "bearing",
              "azimuth")
          .suggestedBy("sector", "direction", "octant", "bearing", "azimuth");
  static final Field TERRAIN =
      Field.of(
          Field.Kind.LENGTH,
          "terrain",
          "roughness",
          "exposure",
          "surface",
          "ground",
          "terrain type",
          "terrain category",
          "terrain class",
          "surface roughness",
          "roughness category",
          "roughness class",
          "exposure category",
          "category",
          "Davenport",
          "Davenport class",
          "terrain z0",
          "upwind terrain",
          "upwind roughness",
          "ground cover",
          "land cover",
          "ground roughness",
          "surface roughness category",
          "terrain or z0");
  static final Field Z0 =
      Field.of(
              Field.Kind.LENGTH,
              "z0",
              "zo",
              "roughness length",
              "roughness length z0",
              "roughness z0")
          .suggestedBy("z0");
  static final Field LENGTH =
      Field.of(
          Field.Kind.LENGTH,
          "length",
          "len",
          "distance",
          "dist",
          "fetch",
          "fetch length",
          "strip length",
          "extent",
          "width",
          "x",
          "L",
          "upwind length",
          "upwind distance",
          "length of strip",
          "strip width",
          "fetch distance");
  static final Field UNIT =
      Field.of(Field.Kind.TEXT, "unit", "units", "length unit", "length units");
  static final Field DESCRIPTION =
      Field.of(
          Field.Kind.TEXT,
          "description",
          "desc",
          "note",
          "notes",
          "comment",
          "comments",
          "remark",
          "remarks",
          "name",
          "land use");

  /** The table that {@code site} reads. */
  public static final Layout LAYOUT =
      new Layout(
          List.of(SECTOR, TERRAIN, Z0, LENGTH, UNIT, DESCRIPTION),
          found -> found.contains(LENGTH) && (found.contains(TERRAIN) || found.contains(Z0)),
          "columns headed \"terrain\" and \"length\", and may have \"sector\" and \"description\"");

  private SiteColumns() {}
}
