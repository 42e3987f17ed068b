package org.windkz.qa;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Editions;
import org.windkz.function.Value;
import org.windkz.function.Vocabulary;
import org.windkz.function.Words;
import org.windkz.wind.Edition;

/** A standard that gives Kz by exposure. */
public enum Standard {
  ASCE_7_05(Edition.ASCE_7_05),
  ASCE_7_10(Edition.ASCE_7_10),
  ASCE_7_16(Edition.ASCE_7_16),
  ASCE_7_22(Edition.ASCE_7_22),
  LTS("AASHTO LTS"),
  LRFDLTS("AASHTO LRFDLTS"),
  BRIDGE("AASHTO LRFD bridge");

  private static final String EXPECTED = "7-05, 7-10, 7-16, 7-22, LTS, LRFDLTS or bridge";

  private static final Words<Standard> BRIDGE_NAMES =
      new Words<Standard>(EXPECTED)
          .with(
              BRIDGE,
              "bridge",
              "LRFD bridge",
              "AASHTO bridge",
              "AASHTO LRFD bridge",
              "AASHTO-LRFD-bridge",
              "AASHTO LRFD");

  private final @Nullable Edition edition;
  private final String label;

  Standard(Edition edition) {
    this.edition = edition;
    this.label = "ASCE " + edition.label();
  }

  Standard(String label) {
    this.edition = null;
    this.label = label;
  }

  /** The standard that a cell or an option names, if it names one. */
  public static Optional<Standard> find(Value value) {
    return Editions.find(value)
        .map(edition -> valueOf(edition.name()))
        .or(() -> BRIDGE_NAMES.find(value))
        .or(() -> Vocabulary.AASHTO.find(value).map(aashto -> valueOf(aashto.name())));
  }

  /** The standard, or a refusal that lists the choices. */
  public static Standard read(String name, Value value) {
    return find(value).orElseGet(() -> BRIDGE_NAMES.read(name, value));
  }

  /** The edition, for ASCE 7. */
  public Optional<Edition> edition() {
    return Optional.ofNullable(edition);
  }

  /** Whether this is one of AASHTO's specifications for supports, which know Exposure C alone. */
  public boolean isForSupports() {
    return this == LTS || this == LRFDLTS;
  }

  /** Such as "ASCE 7-16", "AASHTO LTS" or "AASHTO LRFD bridge". */
  public String label() {
    return label;
  }
}
