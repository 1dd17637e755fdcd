package pfclab.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.live.Opening;
import pfclab.storage.Presets;
import pfclab.storage.runs.Source;
import pfclab.ui.state.Work;

class LessonSequenceTest {
  private static final Document A = Fixtures.preset("three-grains");
  private static final Document B = Fixtures.preset("wall");

  private final LessonSequence sequence =
      new LessonSequence(Stream.of(A, B, A).map(Source::of).toList(), Map.of(new Opening(0), 0));

  private static Work.Origin origin(int opening, Document document) {
    return new Work.Origin(new Opening(opening), document, Optional.empty());
  }

  @Test
  void aLessonThatComesTwiceKeepsEachOfItsPlacesForUndo() {
    LessonSequence walked = sequence.noting(new Opening(1), 1).noting(new Opening(2), 2);
    assertThat(walked.beyond(origin(2, A), 1)).isEmpty();
    assertThat(walked.beyond(origin(2, A), -1)).contains(1);
    assertThat(walked.beyond(origin(0, A), 1)).contains(1);
    assertThat(walked.beyond(origin(0, A), -1)).isEmpty();
  }

  @Test
  void theGalleryCanLeaveTheSequenceAndRejoinIt() {
    assertThat(sequence.beyond(origin(1, Fixtures.preset("crack")), 1)).isEmpty();
    assertThat(sequence.beyond(origin(2, B), 1)).contains(2);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      # playing, a caption ahead, at the end, paused by the key, a lesson ahead
      false, true,  false, false, true,  PLAY
      true,  true,  false, false, true,  RUN_ON_TO_THE_CAPTION
      true,  false, false, false, true,  PAUSE
      false, false, false, true,  true,  OPEN_THE_NEXT_LESSON
      false, false, true,  false, true,  OPEN_THE_NEXT_LESSON
      false, false, false, false, true,  PLAY
      false, true,  false, true,  true,  PLAY
      false, false, true,  true,  false, PLAY
      """)
  void theForwardKeyLeavesOnlyALessonThatIsOver(
      boolean playing,
      boolean caption,
      boolean end,
      boolean paused,
      boolean lesson,
      Forward expected) {
    assertThat(Forward.of(playing, caption, end, paused, lesson)).isEqualTo(expected);
  }

  @Test
  void theGallerysClassesAreThoseOfTheManual() throws IOException {
    String manual = Files.readString(Path.of("docs/teaching.md"));
    assertThat(Presets.CLASSES).hasSize(3);
    for (Presets.Topic course : Presets.CLASSES) {
      String section = manual.split("## " + course.name() + "\n", -1)[1].split("\n## ", -1)[0];
      assertThat(
              Pattern.compile("(?m)^\\| \\d+–\\d+ \\| (.*?) \\|")
                  .matcher(section)
                  .results()
                  .map(row -> row.group(1)))
          .containsExactlyElementsOf(
              course.presets().stream().map(name -> Fixtures.preset(name).title()).toList());
    }
  }
}
