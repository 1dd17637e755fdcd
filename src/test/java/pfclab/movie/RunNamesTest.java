package pfclab.movie;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.document.Comparison;
import pfclab.document.Document;
import pfclab.document.PixelSize;
import pfclab.render.slide.Layout;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Variant;
import pfclab.storage.ScenarioReader;
import pfclab.storage.ScenarioWriter;

class RunNamesTest {
  private static final String FLAWED = "<b>Tom & \"Jerry\"</b>";

  @TempDir Path folder;

  private static Document compared(String first, String second) {
    Variant colder =
        new Variant(Optional.empty(), OptionalLong.empty(), false, Map.of(Parameter.EPSILON, 0.3));
    return Fixtures.untitled(Fixtures.seeded(Map.of()))
        .with(new Comparison(List.of(colder), List.of(first, second)));
  }

  private Path picture(String file, Still.Kind kind, Double... times) throws IOException {
    Document document = compared(FLAWED, "Colder");
    Path target = folder.resolve(file);
    new Still(
            kind,
            Layout.of(document).withSize(new PixelSize(640, 360)),
            List.of(times),
            false,
            false)
        .write(MovieFixtures.replay(document), target, MovieFixtures.UNWATCHED);
    return target;
  }

  @Test
  void aRunWithNoNameIsLabelledByWhatSetsItApart() {
    assertThat(compared(" Warm\nrun ", "").runNames(0)).containsExactly("Warm run", "ε = 0.3");
  }

  @Test
  void aNameThatAnEditHasOutdatedIsFollowedByTheValuesInForce() {
    Document document = compared("Warm", "Cold");
    Change change = new Change(5, Edit.Origin.HAND, Parameter.EPSILON, 0.1, 0, false, false);
    Scenario run = document.scenario();
    Document steered = document.with(run.withTimeline(run.timeline().with(List.of(change))));
    assertThat(steered.runNames(4)).containsExactly("Warm", "Cold");
    assertThat(steered.runNames(6).get(1)).isEqualTo("Cold: ε = 0.1 (was 0.3)");
  }

  @Test
  void namesAreSavedAndReadBack() throws IOException {
    Path file = folder.resolve("named.toml");
    ScenarioWriter.save(compared(FLAWED, "Größer"), file);
    assertThat(new ScenarioReader(Fixtures.BUDGET).read(file, List.of()).document().runNames(0))
        .containsExactly(FLAWED, "Größer");
  }

  @Test
  void aNameStaysTextInAnSvg() throws Exception {
    org.w3c.dom.Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(picture("charts.svg", Still.Kind.CHARTS_SVG, 1.0).toFile());
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains(FLAWED);
  }

  @Test
  void onlyAPictureThatShowsTheNamesHoldsThem() throws IOException {
    assertThat(picture("slide.png", Still.Kind.FIELD, 1.0))
        .content(ISO_8859_1)
        .contains("Jerry", "Colder");
    assertThat(picture("strip.png", Still.Kind.FIELD, 0.0, 1.0))
        .content(ISO_8859_1)
        .contains("[[variant]]")
        .doesNotContain("Jerry", "Colder");
  }
}
