package org.windkz.host.jinx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.windkz.Cases;
import org.windkz.Literals;
import org.windkz.function.Catalogue;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;
import org.windkz.function.WorksheetFunction;

/** Reaches the built add-in as Jinx would: from its jar, with only Jinx's API beside it. */
class JinxAddInIT {
  private static final Path JAR = Path.of("target", "windkz-excel.jar");
  private static final Map<String, Method> METHODS = new TreeMap<>();
  private static URLClassLoader api;
  private static URLClassLoader addIn;

  /** An Excel error that arrives in an argument. */
  private static final class CellError extends Exception {
    CellError(ErrorCode code) {
      super(code.text());
    }
  }

  @BeforeAll
  static void load() throws IOException, ClassNotFoundException {
    // The annotations are shared with this test, as they are with the Jinx runtime.
    api =
        new URLClassLoader(new URL[0], ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            return name.startsWith("com.exceljava.")
                ? ExcelFunction.class.getClassLoader().loadClass(name)
                : super.findClass(name);
          }
        };
    addIn = new URLClassLoader(new URL[] {JAR.toUri().toURL()}, api);
    try (InputStream list = addIn.getResourceAsStream("jinx-classes.txt")) {
      for (String name : new String(list.readAllBytes(), UTF_8).lines().toList()) {
        for (Method method : addIn.loadClass(name).getMethods()) {
          if (method.isAnnotationPresent(ExcelFunction.class)) {
            assertThat(METHODS.put(method.getAnnotation(ExcelFunction.class).value(), method))
                .isNull();
          }
        }
      }
    }
  }

  @AfterAll
  static void unload() throws IOException {
    addIn.close();
    api.close();
  }

  static Set<String> names() {
    return METHODS.keySet();
  }

  @Test
  void hasTheCataloguesFunctionsFromItsOwnJar() {
    assertThat(names())
        .containsExactlyInAnyOrderElementsOf(
            Catalogue.all().stream().map(WorksheetFunction::name).toList());
    assertThat(METHODS.get("KZ").getDeclaringClass().getClassLoader()).isSameAs(addIn);
    assertThatThrownBy(() -> addIn.loadClass(Workbook.class.getName()))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @ParameterizedTest
  @MethodSource("names")
  void declaresWhatTheCatalogueDoesWithinExcelsLimits(String name) {
    WorksheetFunction function = Catalogue.get(name);
    Method method = METHODS.get(name);
    ExcelFunction declared = method.getAnnotation(ExcelFunction.class);
    List<ExcelArgument> arguments =
        method.isAnnotationPresent(ExcelArguments.class)
            ? List.of(method.getAnnotation(ExcelArguments.class).value())
            : List.of();
    assertThat(Modifier.isStatic(method.getModifiers())).isTrue();
    assertThat(declared.isThreadSafe()).isTrue();
    assertThat(declared.description()).isEqualTo(function.help()).hasSizeLessThan(255);
    assertThat(arguments.stream().map(each -> each.value() + ": " + each.description()).toList())
        .isEqualTo(
            function.parameters().stream().map(each -> each.name() + ": " + each.help()).toList());
    assertThat(arguments)
        .allMatch(each -> each.description().length() < 255 && !each.treatErrorsAsNull());
    assertThat(arguments.stream().map(ExcelArgument::value).collect(joining(",")))
        .hasSizeLessThan(255);
    assertThat(name).doesNotMatch("[A-Z]{1,3}\\d+");
    assertThat(method.getParameterTypes())
        .hasSameSizeAs(arguments)
        .allMatch(type -> type == Object.class || type == Object[][].class);
    assertThat(method.getReturnType())
        .isEqualTo(function.isTable() ? Object[][].class : Object.class);
  }

  @ParameterizedTest
  @MethodSource("org.windkz.Cases#all")
  void givesEachCase(Cases.Case each) throws ReflectiveOperationException {
    Value result =
        read(call(each.function(), each.arguments().stream().map(JinxAddInIT::write).toArray()));
    if (each.has("ragged")) {
      // No exception is known to give #N/A.
      assertThat(result.plain()).endsWith("\n#VALUE!");
    } else {
      each.check(
          result instanceof Value.Grid grid && grid.rows() * grid.columns() == 1
              ? grid.at(0, 0)
              : result);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void returnsOnlyCellValuesWhateverItIsGiven(String name) throws ReflectiveOperationException {
    Object[] kinds = {
      null,
      1.0,
      Double.NaN,
      "",
      "C",
      true,
      new CellError(ErrorCode.NA),
      new Object(),
      new Object[0],
      new Object[0][0],
      new Object[] {1.0, null, "B"},
      new Object[][] {{1.0, "inf"}, null, {true}}
    };
    Object[] sound =
        Cases.all().stream()
            .filter(each -> each.function().equals(name))
            .findFirst()
            .orElseThrow()
            .arguments()
            .stream()
            .map(JinxAddInIT::write)
            .toArray();
    int count = METHODS.get(name).getParameterCount();
    for (Object kind : kinds) {
      for (int at = 0; at <= count; at++) {
        Object[] arguments = Arrays.copyOf(sound, count);
        Arrays.fill(arguments, at == count ? 0 : at, Math.min(at + 1, count), kind);
        assertThat(Cases.cells(read(call(name, arguments))))
            .noneMatch(
                cell -> cell instanceof Value.Num number && !Double.isFinite(number.value()));
      }
    }
  }

  @Test
  void readsAOneDimensionalArrayAsARow() throws ReflectiveOperationException {
    assertThat(
            read(call("KZ_TABLE", new Object[] {new Object[] {30.0, null, 40.0}, "C", 2016.0}))
                .plain())
        .isEqualTo("0.98\t#VALUE!\t1.04");
  }

  @Test
  void theJarHoldsNothingElse() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName))
          .allMatch(
              name ->
                  name.matches(
                      "jinx-classes\\.txt|META-INF/.*|org/windkz/(wind|function|host/jinx)/.*"));
      assertThat(jar.getManifest().getMainAttributes().getValue("Class-Path")).isNull();
    }
  }

  @Test
  void theSettingsNameTheJar() throws IOException {
    assertThat(Files.readAllLines(Path.of("addin", "jinx.ini")))
        .containsSubsequence(
            "[JAVA]", "classpath = " + JAR.getFileName(), "[JINX]", "error_handler = none");
  }

  /** Omitted arguments are null, and a table parameter gets a single value as one cell. */
  private static Object call(String name, Object[] given) throws ReflectiveOperationException {
    Method method = METHODS.get(name);
    Object[] arguments = Arrays.copyOf(given, method.getParameterCount());
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] != null && !method.getParameterTypes()[i].isInstance(arguments[i])) {
        arguments[i] =
            new Object[][] {
              arguments[i] instanceof Object[] row ? row : new Object[] {arguments[i]}
            };
      }
    }
    return method.invoke(null, arguments);
  }

  private static Object write(Value value) {
    if (value instanceof Value.Grid grid) {
      return IntStream.range(0, grid.rows())
          .mapToObj(row -> grid.row(row).stream().map(JinxAddInIT::write).toArray())
          .toArray(Object[][]::new);
    }
    if (value instanceof Value.Num number) {
      return number.value();
    }
    if (value instanceof Value.Flag flag) {
      return flag.value();
    }
    if (value instanceof Value.Failure failure) {
      return new CellError(failure.code());
    }
    return value instanceof Value.Text text ? text.value() : null;
  }

  /** Fails on any type that Jinx would turn into a cache handle. */
  private static Value read(Object result) {
    return result instanceof Object[][] rows
        ? Value.Grid.of(rows.length, rows[0].length, (row, column) -> readCell(rows[row][column]))
        : readCell(result);
  }

  private static Value readCell(Object cell) {
    assertThat(cell)
        .isInstanceOfAny(
            Double.class,
            String.class,
            CellError.class,
            ArithmeticException.class,
            IllegalArgumentException.class);
    if (cell instanceof CellError error) {
      return Literals.value(error.getMessage());
    }
    if (cell instanceof Exception) {
      return new Value.Failure(
          cell instanceof ArithmeticException ? ErrorCode.NUM : ErrorCode.VALUE, "");
    }
    return cell instanceof Double number ? Value.of(number) : Value.of((String) cell);
  }
}
