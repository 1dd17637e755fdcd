package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;

class ShotsTest {
  private static final String RUN =
      """
      title = "A lesson"
      [domain]
      size = [48, 48]
      points = [48, 48]
      [model]
      epsilon = 0.25
      [initial]
      mean = 0.285
      [stepping]
      end = 10
      [[patch]]
      size = 30
      """;
  private static final String SHOTS =
      """
      [[shot]]
      at = 2
      over = 4
      zoom = 3
      center = [20, 20]
      beside = "orientation"
      chart = ["energy"]
      [[shot]]
      at = 8
      seconds = 1
      layer = "defects"
      """;
  private static final String MOVIE =
      "[movie]\nsize = \"320x180\"\nfps = 4\nduration = 3\nscale_bar = true\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private byte[] lastFrame(Path source, int frames, String... options) throws IOException {
    Path out = Files.createTempDirectory(folder, "film").resolve("frames");
    Fixtures.Console console =
        Fixtures.pfclab(
            Stream.concat(Stream.of("movie", source, "--out", out), Stream.of(options)).toArray());
    assertThat(console.code()).as(console.err()).isZero();
    assertThat(out.toFile().list()).hasSize(frames);
    BufferedImage image = ImageIO.read(out.resolve("frame-%04d.png".formatted(frames)).toFile());
    return Arrays.toString(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void shotsNeverChangeTheRunAndSurviveSaving() throws IOException {
    Path lesson = write("lesson.toml", RUN + SHOTS + MOVIE);
    Fixtures.pfclab("run", lesson, "--out", folder.resolve("with"));
    Fixtures.pfclab("run", write("plain.toml", RUN), "--out", folder.resolve("without"));
    assertThat(folder.resolve("with/final.npy"))
        .hasSameBinaryContentAs(folder.resolve("without/final.npy"));
    SourceReader reader = new SourceReader(Fixtures.BUDGET);
    Source saved =
        reader.read(folder.resolve("with/run.pfc"), List.of("shot.1.zoom=3", "movie.fps=4"));
    assertThat(saved.document()).isEqualTo(reader.read(lesson, List.of()).document());
    assertThat(saved.past()).isPresent();
  }

  @Test
  void theMovieSectionActsAsTheFlagsDoAndAFlagWins() throws IOException {
    Path lesson = write("lesson.toml", RUN + SHOTS + MOVIE);
    byte[] plain =
        lastFrame(
            write("plain.toml", RUN),
            8,
            "--size",
            "320x180",
            "--fps",
            "4",
            "--duration",
            "2",
            "--scale-bar");
    assertThat(lastFrame(lesson, 8, "--no-shots", "--duration", "2")).isEqualTo(plain);
    assertThat(lastFrame(lesson, 12)).isNotEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zoom = 0.5",
        "layer = \"heat\"",
        "chart = [\"joy\"]",
        "center = [1]",
        "seconds = -1",
        "pan = 2"
      })
  void aBadShotNamesItsLine(String line) throws IOException {
    Fixtures.Console console =
        Fixtures.pfclab(
            "run",
            write("bad.toml", RUN + "[[shot]]\nat = 1\n" + line),
            "--out",
            folder.resolve("out"));
    assertThat(console.code()).isEqualTo(2);
    assertThat(console.err()).contains("bad.toml:15", line.substring(0, 3));
  }
}
