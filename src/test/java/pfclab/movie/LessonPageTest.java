package pfclab.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.PointerInput;
import pfclab.Fixtures;
import pfclab.Slow;

/** Uses a lesson's web page in a real browser, as a student would. */
@Slow
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LessonPageTest {
  private static final String HOSTILE =
      "</script><img src=x onerror=document.title=1> & ${movie} <!-- é";
  private static final String LESSON =
      """
      title = "%1$s"
      notes = "%1$s"
      [domain]
      size = [96, 96]
      [model]
      epsilon = 0.25
      [initial]
      mean = 0.285
      [stepping]
      end = 100
      scheme = "bdf3"
      error = 1e-5
      [[patch]]
      center = [48, 48]
      size = 30
      [lesson]
      charts = ["energy", "avrami", "grain_sizes"]
      [[caption]]
      at = 0
      text = "%1$s"
      [[caption]]
      at = 25
      text = "Will it fill the box?"
      pause = true
      [[caption]]
      at = 75
      text = "It does."
      [movie]
      size = "320x240"
      fps = 20
      duration = 2.05
      """
          .formatted(HOSTILE);

  private Path folder;
  private Path lesson;
  private Path page;
  private Browser browser;

  @BeforeAll
  void writeThePage(@TempDir Path scratch) throws IOException {
    browser = new Browser();
    folder = scratch;
    lesson = Files.writeString(folder.resolve("lesson.toml"), LESSON);
    page = folder.resolve("a lesson.html");
    assertThat(Fixtures.pfclab("movie", lesson, "--out", page).code()).isZero();
  }

  @BeforeEach
  void openThePage() {
    browser.open(page, 1280, 720);
  }

  @AfterEach
  void nothingFailedOrAskedForTheNetwork() {
    assertThat(browser.complaints()).isEmpty();
  }

  @AfterAll
  void closeTheBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  private double time() {
    return numberAtTheEndOf(browser.find("#timeline").getDomAttribute("aria-valuetext"));
  }

  private static double numberAtTheEndOf(String text) {
    return Double.parseDouble(text.substring(text.lastIndexOf(' ') + 1).replace('−', '-'));
  }

  private Path download(String name) throws IOException {
    String link = browser.find("a[download='" + name + "']").getDomAttribute("href");
    return Files.write(
        folder.resolve("downloaded-" + name),
        Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1)));
  }

  @Test
  void aPictureOfTheMoviesSizeStandsInUntilItPlays() throws IOException {
    String address = browser.find("video").getDomAttribute("poster");
    BufferedImage poster =
        ImageIO.read(
            new ByteArrayInputStream(
                Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1))));
    assertThat(browser.evaluate("document.querySelector('video').videoWidth"))
        .isEqualTo((long) poster.getWidth());
  }

  @Test
  void usersTextStaysText() {
    assertThat(
            List.of(
                browser.driver.getTitle(),
                browser.text("h1"),
                browser.text("#notes p"),
                browser.text("#caption")))
        .containsOnly(HOSTILE);
    assertThat(browser.text("[data-chapter='0']")).endsWith(HOSTILE);
    assertThat(browser.evaluate("document.images.length")).isEqualTo(0L);
  }

  @Test
  void itStopsWhereTheLessonPausesAndThenPlaysToTheEnd() {
    browser.find("#play").click();
    browser.waitUntil("document.querySelector('#play').textContent === 'Continue'");
    assertThat(time()).isEqualTo(25);
    assertThat(browser.text("#caption")).isEqualTo("Will it fill the box?");
    assertThat(browser.evaluate("document.querySelector('video').paused")).isEqualTo(true);
    browser.find("#play").click();
    browser.waitUntil("document.querySelector('#play').textContent === 'Replay'");
    assertThat(time()).isEqualTo(100);
  }

  @Test
  void aChapterMovesTheMovieAndTheCharts() {
    browser.find("[data-chapter='2']").click();
    assertThat(time()).isCloseTo(75, within(2.5));
    assertThat(browser.text("#caption")).isEqualTo("It does.");
    assertThat(
            ((Number) browser.evaluate("document.querySelector('video').currentTime"))
                .doubleValue())
        .isCloseTo(1.5, within(0.1));
    assertThat(numberAtTheEndOf(browser.text(".values span"))).isCloseTo(time(), within(2.5));
  }

  @Test
  void theNumbersAreThoseOfARunOfTheDownloadedScenario() throws IOException {
    Path results = folder.resolve("results");
    assertThat(Fixtures.pfclab("run", download("lesson.toml"), "--out", results).code()).isZero();
    int column =
        List.of(Files.readAllLines(results.resolve("history.csv")).get(0).split(",", -1))
            .indexOf("energy");
    List<double[]> history = Fixtures.csv(results.resolve("history.csv"));
    double lastEnergy = history.get(history.size() - 1)[column];
    List<double[]> numbers = Fixtures.csv(download("energy.csv"));
    assertThat(numbers.get(0)).containsExactly(0, history.get(0)[column]);
    assertThat(numbers.get(numbers.size() - 1))
        .containsExactly(new double[] {100, lastEnergy}, within(1e-3));
    browser.find(".plot").sendKeys(Keys.END);
    assertThat(numberAtTheEndOf(browser.text(".values .swatch")))
        .isCloseTo(lastEnergy, within(1e-3));
  }

  @Test
  void everyChartNamesTheComparedRuns() throws IOException {
    Path compared = folder.resolve("compared.html");
    Files.writeString(
        folder.resolve("compared.toml"), LESSON + "[[variant]]\nname = \"Warm\"\nepsilon = 0.2\n");
    assertThat(
            Fixtures.pfclab(
                    "movie", folder.resolve("compared.toml"), "--chart", "mass", "--out", compared)
                .code())
        .isZero();
    browser.open(compared, 1280, 720);
    for (String table : List.of("mass.csv", "energy.csv")) {
      assertThat(download(table)).content(StandardCharsets.UTF_8).contains(",Warm");
    }
  }

  @ParameterizedTest
  @CsvSource({"MOUSE, 1280", "TOUCH, 390"})
  void aTapGoesToATimeAndADragGivesASlope(PointerInput.Kind kind, int width) throws IOException {
    browser.open(page, width, 800);
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    browser.drag(kind, ".plot", 0.56, 0.56);
    double tapped = time();
    assertThat(tapped).isCloseTo(50, within(8.0));
    browser.drag(kind, ".plot", 0.3, 0.5);
    Matcher said =
        Pattern.compile("Slope from t = (\\S+) to (\\S+): \\S+").matcher(browser.text(".slope"));
    assertThat(said.matches()).as(browser.text(".slope")).isTrue();
    double from = Double.parseDouble(said.group(1));
    double to = Double.parseDouble(said.group(2));
    List<double[]> inside =
        Fixtures.csv(download("energy.csv")).stream()
            .filter(row -> row[0] >= from && row[0] <= to)
            .toList();
    double[] first = inside.get(0);
    double[] last = inside.get(inside.size() - 1);
    assertThat(numberAtTheEndOf(said.group()))
        .isCloseTo((last[1] - first[1]) / (last[0] - first[0]), Percentage.withPercentage(5));
    assertThat(time()).isEqualTo(tapped);
  }

  @Test
  void theKeyboardAloneMovesTheTimeAndMeasuresASlope() {
    browser.find(".measure").sendKeys(Keys.ENTER);
    browser.find(".plot").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(time()).isEqualTo(5);
    assertThat(browser.text(".slope")).startsWith("Slope from t = 0 to 5: −");
    browser.find(".plot").sendKeys(Keys.SPACE);
    browser.waitUntil("document.querySelector('#play').textContent === 'Continue'");
  }

  @Test
  void aScreenReaderHasANameForEachControlAndTheValuesOfEachChart() {
    browser.find("[data-chapter='2']").click();
    assertThat(browser.driver.findElements(By.cssSelector("button, a, input, video, [tabindex]")))
        .hasSizeGreaterThan(10)
        .allSatisfy(control -> assertThat(control.getAccessibleName()).isNotBlank());
    List<String> spoken =
        browser.driver.findElements(By.cssSelector(".plot")).stream()
            .map(plot -> plot.getDomAttribute("aria-valuetext"))
            .toList();
    assertThat(spoken).hasSize(3);
    assertThat(spoken.get(1)).contains("at ln t = 4.3");
    assertThat(spoken.get(2)).contains("1 near ");
  }
}
