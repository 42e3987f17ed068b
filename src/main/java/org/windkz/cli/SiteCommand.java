package org.windkz.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Refusal;
import org.windkz.landcover.Survey;
import org.windkz.site.Basis;
import org.windkz.site.Setting;
import org.windkz.site.Settings;
import org.windkz.site.Site;
import org.windkz.site.Study;
import org.windkz.site.StudyReport;
import org.windkz.site.book.SavedStudy;
import org.windkz.site.book.StudyBook;
import org.windkz.site.map.MapPage;
import org.windkz.site.map.MapStrips;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code windkz site}. Options are read as the worksheet functions read their arguments. */
@Command(
    name = "site",
    sortOptions = false,
    description =
        "Site exposure study: Kz and qz for each wind direction, from the terrain around a site.",
    footer = {
      "",
      "Example: windkz site templates/sample-site.csv --height 30 --edition 7-22 --speed 150 --out"
          + " study.xlsx",
      "From a map: windkz site --map templates/invented-town.tif --at 30.0,-75.0 --height 30"
          + " --edition 7-22",
      "A missing sector makes the exit code 1."
    })
final class SiteCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "A table of the strips in each sector (CSV or workbook), or a filled-in study workbook.")
  private @Nullable Path file;

  @Mixin private BasisOptions options = new BasisOptions();
  @Mixin private MapOptions map = new MapOptions();
  @Mixin private TerrainOptions terrain = new TerrainOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Spec private @Nullable CommandSpec command;

  @Override
  int run(Terminal terminal) throws IOException {
    Study study = map.replaces(file) ? fromMap(terminal) : fromFile(terminal);
    Site site = study.site();
    if (output.csv) {
      StudyReport.csv(study, terminal.out());
      site.reading().forEach(terminal.err()::println);
    } else {
      StudyReport.text(study, terminal.out());
    }
    if (site.missing().isEmpty()) {
      return Main.FINE;
    }
    terminal.warn(site.source() + ": missing sector " + String.join(", ", site.missing()));
    return Main.FINDINGS;
  }

  private Study fromMap(Terminal terminal) {
    Basis basis = basis(Optional.empty(), terminal);
    Survey survey = map.survey(output, terrain, terminal);
    MapStrips strips = new MapStrips(survey);
    Study study = new Study(strips.site(basis.units()), basis);
    output.write(
        target -> StudyBook.of(study, target, Optional.of(new MapPage(survey, basis)))::writeTo,
        map.files(strips));
    strips.preface().forEach((output.csv ? terminal.err() : terminal.out())::println);
    return study;
  }

  private Study fromFile(Terminal terminal) {
    if (file == null) {
      throw new Refusal("give a FILE of strips, or --map and --at (see `windkz site --help`)");
    }
    Path input = file;
    output.check(input);
    Optional<SavedStudy> saved = SavedStudy.in(input);
    Basis basis = basis(saved, terminal);
    Site site =
        saved
            .map(each -> savedSite(each, basis, terminal))
            .orElseGet(() -> terrain.read(input, basis.units(), terminal));
    Study study = new Study(site, basis);
    output.write(target -> StudyBook.of(study, target, Optional.empty())::writeTo);
    return study;
  }

  /**
   * A study workbook states its own units and distances, so an option for tables would be ignored.
   */
  private Site savedSite(SavedStudy saved, Basis basis, Terminal terminal) {
    CommandSpec spec = requireNonNull(command);
    for (OptionSpec option : requireNonNull(spec.mixins().get("terrain")).options()) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option.longestName())) {
        throw new Refusal(
            option.longestName()
                + " is for a table of strips, and "
                + file
                + " is a study workbook; leave it out");
      }
    }
    Site site = saved.site(basis.units());
    site.warnings().forEach(warning -> terminal.warn(site.source() + ": " + warning));
    return site;
  }

  private Basis basis(Optional<SavedStudy> saved, Terminal terminal) {
    Settings given = options.settings();
    Settings settings =
        saved.map(each -> given.over(each.settings(), terminal::warn)).orElse(given);
    if (!settings.missing().isEmpty()) {
      Setting needed = settings.missing().get(0);
      throw new Refusal(
          needed.option()
              + " is required"
              + (saved.isPresent()
                  ? ", as " + file + " has no " + needed.label().toLowerCase(Locale.ROOT)
                  : ""));
    }
    return settings.basis();
  }
}
