package org.windkz.table;

import java.nio.charset.Charset;
import java.util.Optional;

/** What the user says where a file could be read two ways. */
public record ReadOptions(
    Optional<String> sheet, Optional<Charset> encoding, Optional<DecimalMark> decimalMark) {
  /** Nothing said. */
  public static final ReadOptions NONE =
      new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty());

  /** The mark between a number's whole part and its fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }
}
