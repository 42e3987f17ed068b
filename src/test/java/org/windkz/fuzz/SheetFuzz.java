package org.windkz.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;
import org.windkz.table.SheetXml;

class SheetFuzz {
  static Stream<byte[]> seeds() {
    return Stream.of(
            """
            <w><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>\
            <row r="2"><c r="A2"><v>1</v></c><c r="B2"><f>1</f><v>1.5E30</v></c></row>\
            <row r="3"><c t="inlineStr"><is><t>D</t><rPh><t>d</t></rPh></is></c></row>\
            <mergeCell ref="A2:A2"/></w>\
            """,
            """
            <w><row><c t="s"><v>2</v></c><c t="s"><v>0</v></c><c t="s"><v>3</v></c>\
            <c t="s"><v>4</v></c></row>\
            <row><c><v>66</v></c><c><v>1</v></c><c><v>0.82</v></c><c t="str"><v>7-10</v></c></row>\
            <row><c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c><c><f>A1</f></c></row></w>\
            """)
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void aSheetIsReadOrRefused(byte[] input) {
    List<String> strings = List.of("z0", "length (ft)", "z (ft)", "hand Kz", "standard");
    TableOracle.check(layout -> SheetXml.read(input, strings, layout));
  }
}
