package org.windkz.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.windkz.file.FileProblem;

/**
 * A text file's characters.
 *
 * @param guessed whether the file is not Unicode, and was taken to be in the Western Windows code
 *     page
 */
record Decoding(String text, boolean guessed) {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE);

  /** A byte-order mark decides; then the user; then the bytes. */
  static Decoding of(String source, byte[] bytes, Optional<Charset> stated) {
    Optional<Charset> known = marked(bytes).or(() -> stated).or(() -> unmarkedUtf16(bytes));
    Optional<String> text = strictly(bytes, known.orElse(UTF_8));
    if (text.isEmpty() && known.isPresent()) {
      throw new FileProblem(
          source, "is not valid " + known.get().name() + " text; it may be cut short");
    }
    String decoded = text.orElseGet(() -> new String(bytes, WINDOWS));
    if (decoded.indexOf('\0') >= 0) {
      throw new FileProblem(source, "is neither a text table nor an Excel workbook");
    }
    // Control-Z ends a file from some old programs.
    return new Decoding(decoded.replace("\uFEFF", "").replace("\u001A", ""), text.isEmpty());
  }

  private static Optional<Charset> marked(byte[] bytes) {
    return MARKS.stream()
        .filter(
            mark ->
                bytes.length >= mark.length()
                    && Arrays.equals(bytes, 0, mark.length(), mark.getBytes(), 0, mark.length()))
        .findFirst()
        .map(mark -> Charset.forName(mark.getCharsetName()));
  }

  /** In UTF-16, every other byte of Latin text is zero. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int pairs = Math.min(bytes.length, 400) / 2;
    long first = IntStream.range(0, pairs).filter(i -> bytes[2 * i] == 0).count();
    long second = IntStream.range(0, pairs).filter(i -> bytes[2 * i + 1] == 0).count();
    return Math.abs(first - second) * 2 > pairs
        ? Optional.of(first > second ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
