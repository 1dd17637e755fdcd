package pfclab.movie;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Debian's Chromium, with no display and no network. Without it, its tests are skipped. */
final class Browser implements AutoCloseable {
  private static final File DRIVER = new File("/usr/bin/chromedriver");

  final ChromeDriver driver;

  Browser() {
    Assumptions.assumeTrue(DRIVER.canExecute(), "chromium-driver is not installed");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary("/usr/bin/chromium")
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    // Chromium refuses to run in its sandbox as root, which is the user in many containers.
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(DRIVER).build(), options);
  }

  /** Opens a page on a screen of this size. A narrow screen is a phone's, and takes touches. */
  void open(Path page, int width, int height) {
    boolean phone = width < 600;
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width", width, "height", height, "deviceScaleFactor", phone ? 2 : 1, "mobile", phone));
    driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", phone));
    driver.get(page.toUri().toString());
    waitUntil(
        "document.querySelector('.running') && document.querySelector('video').readyState > 1");
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return find(selector).getText();
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  void waitUntil(String condition) {
    driver.executeAsyncScript(
        "const done = arguments[0]; const look = () => (%s) ? done() : setTimeout(look, 10); look();"
            .formatted(condition));
  }

  /** Presses at one share of an element's width, and lets go at another. */
  void drag(PointerInput.Kind kind, String selector, double from, double to) {
    WebElement element = find(selector);
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    PointerInput pointer = new PointerInput(kind, kind.name());
    PointerInput.Origin middle = PointerInput.Origin.fromElement(element);
    int width = element.getSize().width;
    Sequence steps =
        new Sequence(pointer, 0)
            .addAction(
                pointer.createPointerMove(Duration.ZERO, middle, (int) ((from - 0.5) * width), 0))
            .addAction(pointer.createPointerDown(0))
            .addAction(
                pointer.createPointerMove(
                    Duration.ofMillis(50), middle, (int) ((to - 0.5) * width), 0))
            .addAction(pointer.createPointerUp(0));
    driver.perform(List.of(steps));
  }

  /** Returns what the browser has logged since the last call: errors, and refused requests. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
