package org.redd;

import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium for tests of pages. It uses what is on PATH and downloads nothing. */
public final class Browser implements AutoCloseable {
  /** Selenium warns about DevTools versions that these tests do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;
  private String page = "";

  private Browser(ChromeDriver driver) {
    this.driver = driver;
  }

  /** Starts a browser. Without one the test is skipped, or fails if the variable CI is true. */
  public static Browser start() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome", "chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String reason = "chromium and chromedriver are not both on PATH";
      if (Boolean.parseBoolean(System.getenv("CI"))) {
        throw new AssertionError("Browser tests must run in CI, but " + reason);
      }
      System.err.println("Browser test skipped: " + reason);
      return abort(reason);
    }
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build();
    return new Browser(new ChromeDriver(service, options(chromium.get())));
  }

  /** Opens a file in a desktop-sized window, forgetting what earlier pages logged. */
  public void open(Path file) {
    open(file.toUri().toString());
  }

  /** The same for an address on this computer. */
  public void open(String address) {
    driver.get("about:blank");
    driver.manage().logs().get(LogType.BROWSER);
    driver.manage().logs().get(LogType.PERFORMANCE);
    setWidth(1100);
    page = address;
    driver.get(page);
  }

  /** Sets the viewport's width in CSS pixels and lets the page react. */
  public void setWidth(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    driver.executeAsyncScript(
        "requestAnimationFrame(() => requestAnimationFrame(() => arguments[0]()))");
  }

  /** The text of each element that matches a CSS selector. */
  public List<String> texts(String selector) {
    Object texts =
        run(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent.trim())",
            selector);
    return texts instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
  }

  public void click(String selector) {
    driver.findElement(By.cssSelector(selector)).click();
  }

  /** Chooses the option with this text in the list with this name. */
  public void choose(String list, String option) {
    Object found =
        run(
            "return [...document.getElementsByName(arguments[0])[0].options].find(o => o.text === arguments[1])",
            list,
            option);
    if (!(found instanceof WebElement element)) {
      throw new AssertionError(list + " has no option " + option);
    }
    element.click();
  }

  /** Runs the body of a JavaScript function in the page. */
  public @Nullable Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Waits until a JavaScript expression is true in the page. */
  public void await(String expression) {
    Instant limit = Instant.now().plusSeconds(60);
    while (!Boolean.TRUE.equals(run("return Boolean(" + expression + ")"))) {
      if (Instant.now().isAfter(limit)) {
        throw new AssertionError(expression + " in " + run("return document.body.innerText"));
      }
      driver.executeAsyncScript("setTimeout(arguments[0], 50)");
    }
  }

  /** Presses keys in an element, or gives a file's path to a file field. */
  public void type(String selector, CharSequence... keys) {
    driver.findElement(By.cssSelector(selector)).sendKeys(keys);
  }

  public void reload() {
    driver.navigate().refresh();
  }

  /** The viewport as a PNG file. */
  public byte[] screenshot() {
    return driver.getScreenshotAs(OutputType.BYTES);
  }

  /** Warnings and errors in the console since the last call. */
  public List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Every address asked for since the last call, other than the page itself and inline data. */
  public List<String> requests() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<String> addresses = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = json.readTree(entry.getMessage()).path("message");
      String address = event.at("/params/request/url").asText();
      if (event.path("method").asText().equals("Network.requestWillBeSent")
          && !address.equals(page)
          && !address.startsWith("data:")) {
        addresses.add(address);
      }
    }
    return addresses;
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static ChromeOptions options(File chromium) {
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium refuses to start as root with its sandbox on.
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return options;
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .flatMap(file -> List.of(file, new File(file + ".exe")).stream())
        .filter(file -> file.isFile() && Files.isExecutable(file.toPath()))
        .findFirst();
  }
}
