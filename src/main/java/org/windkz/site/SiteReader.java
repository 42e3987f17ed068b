package org.windkz.site;

import static org.windkz.site.SiteColumns.DESCRIPTION;
import static org.windkz.site.SiteColumns.LENGTH;
import static org.windkz.site.SiteColumns.SECTOR;
import static org.windkz.site.SiteColumns.TERRAIN;
import static org.windkz.site.SiteColumns.UNIT;
import static org.windkz.site.SiteColumns.Z0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.windkz.function.Lengths;
import org.windkz.function.Refusal;
import org.windkz.function.Terrains;
import org.windkz.function.Value;
import org.windkz.function.Vocabulary;
import org.windkz.table.CellProblem;
import org.windkz.table.Field;
import org.windkz.table.Heading;
import org.windkz.table.UserTable;
import org.windkz.table.UserTable.Entry;
import org.windkz.wind.Davenport;
import org.windkz.wind.Fetch;
import org.windkz.wind.Length;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Roughness;
import org.windkz.wind.RoughnessCategory;
import org.windkz.wind.Strip;
import org.windkz.wind.Units;

/** Reads a site from a table with a row per strip. */
public final class SiteReader {
  /** The study's units, and the units that the user gave for numbers that have none in the file. */
  public record Stated(Units units, Optional<LengthUnit> length, Optional<LengthUnit> z0) {}

  private record Listed(Entry entry, Site.Patch patch) {}

  private final UserTable table;
  private final Stated stated;
  private final Set<LengthUnit> lengthUnits = EnumSet.noneOf(LengthUnit.class);

  private SiteReader(UserTable table, Stated stated) {
    this.table = table;
    this.stated = stated;
  }

  /** The site, or a {@link FileProblem} that names the first row and column at fault. */
  public static Site read(UserTable table, Stated stated) {
    try {
      return new SiteReader(table, stated).site();
    } catch (CellProblem e) {
      throw e.inFile();
    }
  }

  private Site site() {
    List<Optional<Length>> lengths = table.entries().stream().map(this::length).toList();
    Map<String, List<Listed>> listed = new HashMap<>();
    Optional<Compass.Sector> sector = Optional.empty();
    for (int i = 0; i < lengths.size(); i++) {
      Entry entry = table.entries().get(i);
      sector = table.has(SECTOR) ? Optional.of(sector(entry, sector)) : sector;
      listed
          .computeIfAbsent(
              sector.map(Compass.Sector::name).orElse(Site.ANY), name -> new ArrayList<>())
          .add(new Listed(entry, patch(entry, lengths.get(i))));
    }
    Optional<Compass> scheme = sector.map(Compass.Sector::scheme);
    Map<String, List<Site.Patch>> sectors = new LinkedHashMap<>();
    for (String name : scheme.map(Compass::names).orElse(List.of(Site.ANY))) {
      if (listed.containsKey(name)) {
        sectors.put(name, inWindOrder(name, listed.get(name)));
      }
    }
    Map<String, List<String>> directions = new LinkedHashMap<>();
    scheme.ifPresentOrElse(
        compass ->
            IntStream.range(0, Compass.DIRECTIONS.size())
                .forEach(i -> directions.put(Compass.DIRECTIONS.get(i), compass.around(i))),
        () -> directions.put(Site.ANY, List.of(Site.ANY)));
    return new Site(table.source(), stated.units(), sectors, directions, table.warnings());
  }

  /** A blank sector continues the one above. */
  private Compass.Sector sector(Entry entry, Optional<Compass.Sector> above) {
    Compass.Sector sector =
        entry.read(
            SECTOR,
            cell ->
                cell.isBlank() && above.isPresent()
                    ? above.get()
                    : Compass.SECTORS.read(
                        "sector", Value.of(cell.plain().replaceFirst("^0?(\\d)[.,]0+$", "$1"))));
    if (above.isPresent() && above.get().scheme() != sector.scheme()) {
      throw entry.problem(
          SECTOR,
          sector.name()
              + " follows "
              + above.get().name()
              + "; name all sectors by their edges, or all by their centres");
    }
    return sector;
  }

  private Optional<Length> length(Entry entry) {
    Optional<LengthUnit> beside =
        entry.read(
            UNIT,
            cell ->
                cell.isBlank()
                    ? Optional.empty()
                    : Optional.of(Vocabulary.LENGTH_UNITS.read("unit", cell)));
    if (beside.isPresent()
        && table.unit(LENGTH).isPresent()
        && !beside.equals(table.unit(LENGTH))) {
      throw entry.problem(UNIT, "the unit differs from the one in the length's heading");
    }
    return entry.read(
        LENGTH,
        cell -> {
          if (cell.isBlank() || Vocabulary.UNBOUNDED.find(cell).isPresent()) {
            return Optional.empty();
          }
          requireWhole(entry);
          Lengths.Written written = Lengths.read("length", cell);
          Optional<LengthUnit> inFile =
              written.unit().or(() -> beside).or(() -> table.unit(LENGTH));

          LengthUnit unit =
              inFile
                  .or(stated::length)
                  .orElseThrow(
                      () ->
                          new Refusal(
                              cell.quoted()
                                  + " has no unit; put one in the heading, as in \"Length (ft)\","
                                  + " or give --length-unit ft, mi, m or km"));
          lengthUnits.add(unit);
          Arrays.stream(Units.values())
              .filter(units -> inFile.isEmpty() && units.distance() == unit)
              .forEach(units -> units.bareDistance("length", written.number()));
          return Optional.of(Strip.require(new Length(written.number(), unit)));
        });
  }

  /** An unquoted 2,500 fills an empty description, and the row still has the header's width. */
  private void requireWhole(Entry entry) {
    if (entry.raw(LENGTH) instanceof Value.Text length
        && length.value().matches("\\d{1,3}")
        && entry.raw(DESCRIPTION) instanceof Value.Text next
        && next.value().matches("\\d+(\\.\\d+)?(\\h*(ft|m|mi|km))?")
        && table.heading(DESCRIPTION).orElseThrow().column()
            == table.heading(LENGTH).orElseThrow().column() + 1) {
      throw new Refusal(
          "the description "
              + next.quoted()
              + " may be the rest of the length; write the length without a comma, or put a word in"
              + " the description");
    }
  }

  private Site.Patch patch(Entry entry, Optional<Length> length) {
    Field field = entry.raw(Z0).isBlank() && table.has(TERRAIN) ? TERRAIN : Z0;
    Roughness ground =
        entry.read(
            field, cell -> Terrains.ground("terrain", withUnit(field, cell), stated.units()));
    String description = entry.raw(DESCRIPTION).plain();
    if (field.equals(Z0)) {
      Optional<RoughnessCategory> letter = Vocabulary.LETTERS.find(entry.raw(TERRAIN));
      if (letter.isPresent() && letter.get().exposure() != ground.category().exposure()) {
        throw entry.problem(
            Z0,
            ground
                + " is roughness "
                + ground.category()
                + ", but the terrain column says "
                + letter.get());
      }
      description = description.isEmpty() ? entry.raw(TERRAIN).plain() : description;
    }
    Value cell = entry.raw(field);
    Optional<String> name =
        Vocabulary.LETTERS
            .find(cell)
            .map(RoughnessCategory::name)
            .or(() -> Vocabulary.DAVENPORT.find(cell).map(Davenport::label));
    return new Site.Patch(description, ground, name, length);
  }

  /** A z0 with no unit is in the study's, unless the file's lengths suggest the other system. */
  private Value withUnit(Field field, Value cell) {
    if (!(cell instanceof Value.Num)) {
      return cell;
    }
    List<String> words = table.heading(field).map(Heading::words).orElse(List.of());
    if (words.contains("davenport") || words.contains("class")) {
      return Value.of("class " + cell.plain());
    }
    if ((words.contains("category") || words.contains("type"))
        && cell.plain().matches("\\d")
        && table.unit(field).or(stated::z0).isEmpty()) {
      throw new Refusal(
          cell.plain()
              + " may be a category's number; write a letter, a Davenport class such as \"class"
              + " 3\", or a z0 with its unit");
    }
    LengthUnit unit =
        table
            .unit(field)
            .or(stated::z0)
            .orElseGet(
                () -> {
                  if (!lengthUnits.isEmpty()
                      && lengthUnits.stream().noneMatch(each -> each.system() == stated.units())) {
                    throw new Refusal(
                        "z0 = "
                            + cell.quoted()
                            + " has no unit, and the lengths are in another system than --units "
                            + stated.units().height().symbol()
                            + "; change that, or give --z0-unit ft or m");
                  }
                  return stated.units().height();
                });
    return Value.of(cell.plain() + " " + unit.symbol());
  }

  private List<Site.Patch> inWindOrder(String sector, List<Listed> rows) {
    String whose = sector.equals(Site.ANY) ? "the fetch" : "sector " + sector;
    Entry last = rows.get(rows.size() - 1).entry();
    if (rows.size() > Fetch.MOST_STRIPS) {
      throw last.problem(
          LENGTH, whose + " has " + rows.size() + " strips; the limit is " + Fetch.MOST_STRIPS);
    }
    List<Listed> unbounded = rows.stream().filter(row -> row.patch().length().isEmpty()).toList();
    if (unbounded.size() != 1) {
      throw (unbounded.isEmpty() ? last : unbounded.get(1).entry())
          .problem(
              LENGTH,
              whose
                  + " has "
                  + unbounded.size()
                  + " unbounded strips; exactly one, the farthest from the site, must have its"
                  + " length blank or \"inf\"");
    }
    List<Site.Patch> patches = new ArrayList<>(rows.stream().map(Listed::patch).toList());
    if (unbounded.get(0).entry().equals(last)) {
      Collections.reverse(patches);
    } else if (!unbounded.get(0).equals(rows.get(0))) {
      throw unbounded
          .get(0)
          .entry()
          .problem(LENGTH, "the unbounded strip must be the first or the last of " + whose);
    }
    return patches;
  }
}
