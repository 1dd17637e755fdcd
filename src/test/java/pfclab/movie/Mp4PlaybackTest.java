package pfclab.movie;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.document.PixelSize;
import pfclab.document.ShotTrack;
import pfclab.movie.formats.Mp4Sink;
import pfclab.movie.formats.VideoQuality;
import pfclab.render.Drawing;
import pfclab.render.image.Provenance;
import pfclab.render.slide.Layout;

class Mp4PlaybackTest {
  @ParameterizedTest
  @CsvSource({
    "3840, 2160, 30, ''",
    "48, 48, 120, ''",
    "1920, 1080, 120, ''",
    "3840, 2160, 60, up to 30 frames",
    "4096, 2304, 30, up to 26 frames",
    "5120, 1440, 30, 4096x2304",
    "2160, 3840, 30, 4096x2304",
    "32, 32, 30, 48x48"
  })
  void notesWhatWindowsCannotPlay(int width, int height, double fps, String cause) {
    List<String> notes =
        new Movie(
                MovieFormat.MP4,
                MovieFixtures.bare(64).withSize(new PixelSize(width, height)),
                MovieFixtures.clock(0, 1, fps, 1, 0))
            .notes(Fixtures.preset("stripes"));
    assertThat(notes).hasSize(cause.isEmpty() ? 0 : 1).allMatch(note -> note.contains(cause));
  }

  @ParameterizedTest
  @CsvSource({"three-grains, 17", "grains-meet, 17", "snowflake, 19", "grains-3d, 19"})
  void onlyACameraThatMostlyMovesIsCodedMoreCoarsely(String lesson, int quantiser) {
    Document document = Fixtures.preset(lesson);
    Layout layout = Layout.of(document);
    FrameClock clock = MovieFixtures.clock(0, document.scenario().end(), 30, 30, 0);
    ShotTrack track = layout.trackOf(document);
    Filming filming =
        new Filming(
            layout, clock.span(), track, clock.exposures(layout.lessonOf(document), track.holds()));
    assertThat(filming.quality().quantiser()).isEqualTo(quantiser);
  }

  /** A side may have at most the root of 8 × a level's blocks, so thin frames need high levels. */
  @ParameterizedTest
  @CsvSource({
    "3840, 2160, 120, 60",
    "3840, 2160, 30, 51",
    "4096, 16, 30, 40",
    "8192, 32, 30, 51",
    "8192, 48, 30, 51",
    "8192, 64, 30, 51",
    "16, 8192, 30, 51"
  })
  void declaresALevelThatAllowsItsSizeAndRate(
      int width, int height, double fps, int level, @TempDir Path folder) throws Exception {
    Path file = write(folder, new PixelSize(width, height), fps, 2, 1);
    assertThat(SystemFfmpeg.probe(file, "stream=level,nb_read_frames").lines())
        .containsExactly("level=" + level, "nb_read_frames=2");
  }

  @Test
  void declaresALevelThatAllowsItsBits(@TempDir Path folder) throws Exception {
    Path file = write(folder, new PixelSize(320, 180), 30, 60, 96);
    // In two seconds, level 2.2 delivers 5 Mbit of buffer and 10 Mbit more.
    assertThat(8 * Files.size(file)).isGreaterThan(15_000_000);
    assertThat(
            Integer.parseInt(
                SystemFfmpeg.probe(file, "stream=level").strip().substring("level=".length())))
        .isBetween(30, 41);
  }

  @Test
  void boxAndBitstreamBothSaySrgb(@TempDir Path folder) throws Exception {
    Path file = write(folder, new PixelSize(64, 64), 30, 2, 1);
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
        .contains("colrnclx\0\1\0\r\0\1");
    Path stream = folder.resolve("bare.h264");
    SystemFfmpeg.run("ffmpeg", "-v", "error", "-i", file, "-c", "copy", stream);
    assertThat(SystemFfmpeg.probe(stream, "stream=color_transfer")).contains("iec61966-2-1");
  }

  private static Path write(Path folder, PixelSize size, double fps, int frames, int greys)
      throws Exception {
    Path file = folder.resolve("movie.mp4");
    BufferedImage image = Drawing.newImage(size);
    Random random = new Random(1);
    try (Mp4Sink sink =
        new Mp4Sink(file, size, fps, VideoQuality.STILL_CAMERA, new Provenance("", ""))) {
      for (int frame = 0; frame < frames; frame++) {
        for (int i = 0; greys > 1 && i < size.width() * size.height(); i++) {
          image.setRGB(i % size.width(), i / size.width(), 0x010101 * random.nextInt(greys));
        }
        sink.write(image);
      }
      sink.commit();
    }
    return file;
  }
}
