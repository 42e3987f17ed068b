package org.windkz;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.beans.PropertyValue;
import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.bridge.XUnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.container.XNameAccess;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.lang.DisposedException;
import com.sun.star.lang.XComponent;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.FunctionArgument;
import com.sun.star.uno.Any;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * A running LibreOffice, headless, with the built extension installed in a scratch profile. For
 * integration tests: start one for a class, and close it.
 */
public final class Calc implements AutoCloseable {
  /** What the function wizard shows: a name and a help text, for the function and each argument. */
  public record Help(String name, String text, List<Help> arguments) {}

  private static final Path EXTENSION = Path.of("target", "windkz.oxt");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final ScratchUser user;
  private final Process office;
  private final XMultiServiceFactory services;
  private final Object desktop;

  private Calc(ScratchUser user, Process office, XMultiServiceFactory services) throws Exception {
    this.user = user;
    this.office = office;
    this.services = services;
    this.desktop = services.createInstance("com.sun.star.frame.Desktop");
  }

  /** Skips the test without LibreOffice; under CI, fails it. */
  private static void require() {
    LibreOffice.require("soffice");
    LibreOffice.require("unopkg");
  }

  /** Installs target/windkz.oxt and starts LibreOffice, listening on the loopback address only. */
  public static Calc start() throws Exception {
    return start(EXTENSION);
  }

  /** The same, with another build of the extension. */
  public static Calc start(Path oxt) throws Exception {
    require();
    ScratchUser user = new ScratchUser();
    try {
      String profile = "-env:UserInstallation=" + user.home().resolve("profile").toUri();
      Path extension = user.give("windkz.oxt", Files.readAllBytes(oxt));
      Process install = user.start("unopkg", "add", profile, extension.toString());
      assertThat(
              install.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) && install.exitValue() == 0)
          .as("unopkg add: %s", user.output())
          .isTrue();
      String address = "socket,host=127.0.0.1,port=" + freePort() + ",tcpNoDelay=1;urp;";
      Process office =
          user.start("soffice", profile, "--headless", "--norestore", "--accept=" + address);
      return new Calc(user, office, connect(address, office, user));
    } catch (Exception | AssertionError e) {
      user.close();
      throw e;
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static XMultiServiceFactory connect(String address, Process office, ScratchUser user)
      throws Exception {
    XUnoUrlResolver resolver =
        UnoUrlResolver.create(Bootstrap.createInitialComponentContext((Map<String, Object>) null));
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      try {
        return queryInterface(
            XMultiServiceFactory.class,
            resolver.resolve("uno:" + address + "StarOffice.ServiceManager"));
      } catch (NoConnectException e) {
        if (office.waitFor(200, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
          throw new AssertionError("soffice did not start: " + user.output(), e);
        }
      }
    }
  }

  /** A new, empty spreadsheet. */
  public CalcDocument blank() throws Exception {
    return load("private:factory/scalc");
  }

  /** Opens a copy of a book that has no stored results. */
  public CalcDocument open(XSSFWorkbook book) throws Exception {
    try (XSSFWorkbook copy = Sheets.copy(book)) {
      LibreOffice.forgetResults(copy);
      return load(user.give(UUID.randomUUID() + ".xlsx", Sheets.bytes(copy)).toUri().toString());
    }
  }

  /** The book as Calc saves it after computing every formula afresh. */
  public XSSFWorkbook recalculate(XSSFWorkbook book) throws Exception {
    try (CalcDocument document = open(book)) {
      document.calculateAll();
      return document.saved();
    }
  }

  /** The function wizard's entry for a function. */
  public Help help(String function) throws Exception {
    XNameAccess all =
        queryInterface(
            XNameAccess.class, services.createInstance("com.sun.star.sheet.FunctionDescriptions"));
    Map<String, Object> entry =
        Arrays.stream((PropertyValue[]) all.getByName(function))
            .filter(each -> !Any.VOID.equals(each.Value))
            .collect(
                Collectors.toMap(each -> each.Name, each -> Any.complete(each.Value).getObject()));
    return new Help(
        (String) entry.get("Name"),
        (String) entry.get("Description"),
        Arrays.stream((FunctionArgument[]) entry.getOrDefault("Arguments", new FunctionArgument[0]))
            .map(each -> new Help(each.Name, each.Description, List.of()))
            .toList());
  }

  private CalcDocument load(String url) throws Exception {
    XComponent document =
        queryInterface(XComponentLoader.class, desktop)
            .loadComponentFromURL(url, "_blank", 0, CalcDocument.option("Hidden", true));
    return new CalcDocument(requireNonNull(document, url), user.home());
  }

  @Override
  public void close() throws IOException {
    try (user) {
      try {
        queryInterface(XDesktop.class, desktop).terminate();
      } catch (DisposedException expected) {
        // LibreOffice may hang up before it answers.
      }
      office.onExit().completeOnTimeout(office, 20, TimeUnit.SECONDS).join();
    }
  }
}
