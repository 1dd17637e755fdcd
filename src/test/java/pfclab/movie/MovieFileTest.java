package pfclab.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Series;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.replay.ProgressMonitor;
import pfclab.scenario.Parameter;
import pfclab.storage.runs.SourceReader;

class MovieFileTest {
  private static final Document GROWING =
      new Document("Größe 😀 \"q\"", "", Fixtures.seeded(Map.of()), ViewSettings.DEFAULT);

  @TempDir Path folder;

  /** BT.709 luma in the limited range, against a decoded plane. */
  private static double lumaDecibels(int[] rendered, byte[] decoded, int start) {
    double squares = 0;
    for (int i = 0; i < rendered.length; i++) {
      double luma =
          16
              + 219
                  / 255.0
                  * (0.2126 * channel(rendered[i], 0)
                      + 0.7152 * channel(rendered[i], 1)
                      + 0.0722 * channel(rendered[i], 2));
      squares += Math.pow(luma - (decoded[start + i] & 0xFF), 2);
    }
    return 10 * Math.log10(255.0 * 255 * rendered.length / squares);
  }

  private static int channel(int rgb, int index) {
    return (rgb >> (16 - 8 * index)) & 0xFF;
  }

  private void assertLumaMatches(Movie movie, Document document, Path file) throws Exception {
    movie.write(MovieFixtures.replay(document), file, MovieFixtures.UNWATCHED);
    List<int[]> frames = MovieFixtures.frames(movie, MovieFixtures.replay(document));
    byte[] decoded = SystemFfmpeg.decode(file, "yuv420p");
    int frameBytes = frames.get(0).length * 3 / 2;
    assertThat(decoded.length).isEqualTo(frames.size() * frameBytes);
    for (int frame = 0; frame < frames.size(); frame++) {
      assertThat(lumaDecibels(frames.get(frame), decoded, frame * frameBytes)).isGreaterThan(38);
    }
  }

  @Test
  void anMp4IsWhatPlayersExpect() throws Exception {
    Movie movie =
        new Movie(
            MovieFormat.MP4,
            MovieFixtures.layout(641, 359, Series.USUAL),
            MovieFixtures.clock(0, 20, 10, 3, 0.5));
    // FFmpeg could take a colon for a protocol. On Windows, the drive has one.
    Path file =
        Files.createDirectory(folder.resolve(OS.WINDOWS.isCurrentOs() ? "a b %d" : "a:b %d"))
            .resolve("x.mp4");
    assertLumaMatches(movie, GROWING, file);
    assertThat(movie.notes(GROWING)).singleElement().asString().contains("641x359", "642x360");
    assertThat(SystemFfmpeg.probe(file, "stream").lines())
        .contains(
            "codec_name=h264",
            "pix_fmt=yuv420p",
            "width=642",
            "height=360",
            "color_space=bt709",
            "color_primaries=bt709",
            "color_transfer=iec61966-2-1",
            "color_range=tv",
            "nb_read_frames=30",
            "r_frame_rate=10/1",
            "duration=3.000000");
    assertThat(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1))
        .containsSubsequence("moov", "mdat");
    Path traced =
        Files.writeString(
            folder.resolve("traced.toml"),
            SystemFfmpeg.probe(file, "format_tags=comment").replaceFirst("TAG:comment=", ""));
    assertThat(new SourceReader(Fixtures.BUDGET).read(traced, List.of()).document())
        .isEqualTo(GROWING.withTitle(movie.layout().title()));
  }

  @Test
  @Slow
  void fineNoiseThatChangesSlowlyStillDecodesTruly() throws Exception {
    Document noise =
        Fixtures.untitled(Fixtures.liquid(Fixtures.square(128), Map.of(Parameter.NOISE, 0.5)));
    assertLumaMatches(
        new Movie(
            MovieFormat.MP4, MovieFixtures.bare(128), MovieFixtures.clock(0, 1e-3, 30, 0.2, 0)),
        noise,
        folder.resolve("noise.mp4"));
    assertLumaMatches(
        new Movie(MovieFormat.MP4, MovieFixtures.bare(128), MovieFixtures.clock(5, 30, 60, 2, 0)),
        noise,
        folder.resolve("noise.mp4"));
  }

  @Test
  void aFrameTooLargeForTheEncoderIsJoinedFromBands() throws Exception {
    assertLumaMatches(
        new Movie(
            MovieFormat.MP4,
            MovieFixtures.layout(4202, 2330, List.of()),
            MovieFixtures.clock(0, 5, 2, 1, 0)),
        GROWING,
        folder.resolve("large.mp4"));
  }

  @Test
  void coloursSurviveAnMp4() throws Exception {
    for (double mean : new double[] {-0.9, 0, 0.9}) {
      Document flat =
          Fixtures.untitled(Fixtures.liquid(Fixtures.square(8), Map.of(Parameter.MEAN, mean)))
              .with(ViewSettings.DEFAULT.withRange(new ColorRange.Fixed(-1, 1)));
      Movie movie =
          new Movie(MovieFormat.MP4, MovieFixtures.bare(32), MovieFixtures.clock(0, 1, 2, 1, 0));
      movie.write(MovieFixtures.replay(flat), folder.resolve("flat.mp4"), MovieFixtures.UNWATCHED);
      byte[] decoded = SystemFfmpeg.decode(folder.resolve("flat.mp4"), "rgb24");
      int rendered = MovieFixtures.frames(movie, MovieFixtures.replay(flat)).get(0)[0];
      for (int index = 0; index < 3; index++) {
        assertThat(decoded[index] & 0xFF).isCloseTo(channel(rendered, index), within(3));
      }
    }
  }

  @Test
  void aGifLoopsKeepsItsDurationAndShowsNoBands() throws Exception {
    Movie movie =
        new Movie(MovieFormat.GIF, MovieFixtures.bare(75), MovieFixtures.clock(0, 20, 30, 1, 0.2));
    Path file = folder.resolve("x.gif");
    movie.write(MovieFixtures.replay(GROWING), file, MovieFixtures.UNWATCHED);
    assertThat(SystemFfmpeg.probe(file, "stream").lines())
        .contains("nb_read_frames=30", "duration=1.000000");
    assertThat(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
        .contains("NETSCAPE2.0\3\1\0\0")
        .doesNotContain("Größe");
    byte[] decoded = SystemFfmpeg.decode(file, "rgb24");
    int[] rendered =
        MovieFixtures.frames(movie, MovieFixtures.replay(GROWING)).stream()
            .flatMapToInt(IntStream::of)
            .toArray();
    assertThat(
            IntStream.range(0, 3 * rendered.length)
                .map(i -> Math.abs((decoded[i] & 0xFF) - channel(rendered[i / 3], i % 3)))
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(2);
  }

  @Test
  void aCancelledMovieLeavesAnExistingFileAndNothingElse() throws IOException {
    for (String name : List.of("old.mp4", "old.gif", "frames")) {
      Path target = folder.resolve(name);
      if (name.contains(".")) {
        Files.writeString(target, "old");
      }
      ProgressMonitor impatient =
          new ProgressMonitor() {
            private volatile boolean cancelled;

            @Override
            public void advanced(Stage stage, double fraction) {
              cancelled = stage == Stage.FILMING && fraction > 0.5;
            }

            @Override
            public boolean isCancelled() {
              return cancelled;
            }
          };
      Movie movie =
          new Movie(
              MovieFormat.of(target), MovieFixtures.bare(32), MovieFixtures.clock(0, 5, 10, 1, 0));
      assertThatThrownBy(() -> movie.write(MovieFixtures.replay(GROWING), target, impatient))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(folder.toFile().listFiles())
        .hasSize(2)
        .allSatisfy(file -> assertThat(file).hasContent("old"));
  }
}
