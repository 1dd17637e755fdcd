package pfclab.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.Lesson;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.render.slide.Layout;
import pfclab.scenario.Patch;
import pfclab.scenario.Timeline;
import pfclab.storage.Presets;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.runs.SourceReader;

class LessonTest {
  @TempDir Path folder;

  @Test
  void captionsSurviveBeingWrittenAndShowUntilTheNext() throws IOException {
    Document lesson =
        Fixtures.preset(
            "critical-nucleus", "caption.2.until=20", "view.overlay=both", "view.layer=energy");
    ScenarioWriter.save(lesson, folder.resolve("lesson.toml"));
    assertThat(
            new SourceReader(Fixtures.BUDGET)
                .read(folder.resolve("lesson.toml"), List.of())
                .document())
        .isEqualTo(lesson);
    assertThat(
            DoubleStream.of(9.9, 10, 20, 100)
                .mapToObj(lesson.lesson()::textAt)
                .map(text -> text.replaceAll(" .*", "")))
        .containsExactly("Three", "A", "", "The");
    assertThatThrownBy(() -> Fixtures.preset("critical-nucleus", "caption.2.at=100"))
        .hasMessageContaining("also at t = 100");
    assertThatThrownBy(() -> Fixtures.preset("critical-nucleus", "caption.2.until=5"))
        .hasMessageContaining("caption.2.until");
  }

  @Test
  void pausesBecomeHoldsWithinTheDuration() {
    Lesson lesson = Fixtures.preset("critical-nucleus").lesson();
    List<FrameClock.Exposure> shots =
        MovieFixtures.clock(0, 300, 30, 20, 1).exposures(lesson, Map.of());
    assertThat(shots.stream().filter(shot -> shot.frames() > 1))
        .containsExactly(
            new FrameClock.Exposure(0, Double.POSITIVE_INFINITY, 90),
            new FrameClock.Exposure(100, Double.POSITIVE_INFINITY, 90),
            new FrameClock.Exposure(300, Double.POSITIVE_INFINITY, 30));
    Random random = new Random(3);
    for (int i = 0; i < 200; i++) {
      FrameClock clock =
          MovieFixtures.clock(
              random.nextInt(2) * 50,
              100 + random.nextInt(2) * 77,
              2 + 58 * random.nextDouble(),
              2 + 20 * random.nextDouble(),
              random.nextInt(2) * 0.5);
      assertThat(
              clock.exposures(lesson, Map.of()).stream()
                  .mapToInt(FrameClock.Exposure::frames)
                  .sum())
          .isEqualTo(clock.frames());
    }
  }

  @Test
  void aCaptionAppearsInTheFramesOfItsTime() throws IOException {
    Document plain = Fixtures.untitled(Fixtures.liquid(Fixtures.square(8), Map.of()));
    Document lesson = Fixtures.withLesson(plain, new Caption(1, 3, "Look", false, 0));
    Layout layout =
        new Layout(new PixelSize(320, 180), true, "", Set.of(SlidePart.CAPTIONS), List.of());
    List<int[]> frames =
        MovieFixtures.frames(
            new Movie(MovieFormat.FRAMES, layout, MovieFixtures.clock(0, 3, 4, 1, 0)),
            MovieFixtures.replay(lesson));
    assertThat(frames.get(1)).isEqualTo(frames.get(2)).isNotEqualTo(frames.get(0));
    assertThat(frames.get(3)).isEqualTo(frames.get(0));
  }

  @Test
  void everyLayerLooksDifferentAndEveryPresetHasAThumbnail() {
    Document seeded =
        Fixtures.untitled(
            Fixtures.liquid(Fixtures.square(64), Map.of())
                .withTimeline(
                    new Timeline(List.of(Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 32, 32, 40)))));
    Still still = new Still(Still.Kind.FIELD, MovieFixtures.bare(96), List.of(1.0), false, false);
    assertThat(
            Stream.of(Layer.values())
                .map(
                    layer ->
                        Arrays.hashCode(
                            MovieFixtures.pixels(
                                still.render(
                                    MovieFixtures.replay(
                                        seeded.with(seeded.view().withLayer(layer))),
                                    MovieFixtures.UNWATCHED)))))
        .doesNotHaveDuplicates();
    assertThat(Presets.NAMES)
        .allSatisfy(name -> assertThat(Path.of("assets/thumbnails", name + ".png")).exists());
  }
}
