package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.document.Caption;
import pfclab.storage.runs.SourceReader;

/** Searches the bytes of real outputs for the words of a lesson, each of which starts "word-". */
class HiddenTextTest {
  private static final String LESSON =
      """
      title = "word-title"
      notes = "The answer is word-notes. word-more"
      [domain]
      size = [32, 32]
      points = [32, 32]
      [model]
      epsilon = 0.25
      [initial]
      mean = 0.285
      noise = 0.1
      [stepping]
      end = 4
      [[caption]]
      at = 0
      text = "word-first"
      [[caption]]
      at = 1.01
      text = "word-brief"
      [[caption]]
      at = 1.02
      text = "word-second"
      [[caption]]
      at = 3
      text = "word-last"
      [movie]
      title = "word-film"
      size = "160x120"
      fps = 5
      duration = 1
      """;

  @TempDir Path folder;
  private Path lesson;

  @BeforeEach
  void writeLesson() throws IOException {
    lesson = Files.createDirectory(folder.resolve("word-folder")).resolve("word-file.toml");
    Files.writeString(lesson, LESSON);
  }

  private void make(String command, String out, String options) {
    Fixtures.pfclab(
        Stream.concat(
                Stream.of(command, lesson, "--out", folder.resolve(out)),
                Stream.of(options.split(" ", -1)))
            .toArray());
  }

  private String bytesOf(String file) throws IOException {
    String bytes = Files.readString(folder.resolve(file), StandardCharsets.ISO_8859_1);
    return file.endsWith(".gif") ? bytes + commentOf(bytes) : bytes;
  }

  /** A GIF cuts its comment into pieces, each after its length, and a cut may fall in a word. */
  private static String commentOf(String gif) {
    StringBuilder comment = new StringBuilder();
    for (int at = gif.indexOf("# Made by") - 1; gif.charAt(at) > 0; at += gif.charAt(at) + 1) {
      comment.append(gif, at + 1, at + 1 + gif.charAt(at));
    }
    return comment.toString();
  }

  private List<String> wordsIn(String file) throws IOException {
    assertThat(bytesOf(file)).contains("epsilon = 0.25").doesNotContain(folder.toString());
    return Pattern.compile("(?<=word-)(title|notes|more|first|brief|second|last|film|folder|file)")
        .matcher(bytesOf(file))
        .results()
        .map(MatchResult::group)
        .distinct()
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "movie|a.mp4||--from 0|film first last second",
        "movie|a.mp4||--bare|''",
        "movie|a.mp4||--from 1.5 --to 2.5 --no-title|second",
        "movie|a.gif||--to 1|film first",
        "movie|a.gif||--no-captions --title Other|''",
        "movie|frames|frames/frame-0001.png|--bare|''",
        "picture|a.png||--at 2 --size 160x120|second title",
        "picture|a.png||--at 2 --size 160x120 --bare|''",
        "picture|a.png||--at 0,2 --size 320x240|title",
        "picture|a.png||--charts-only --size 320x240|title",
        "picture|a.svg||--size 320x240|title",
        "picture|a.svg||--size 320x240 --no-title|''",
        "run|out|out/final.png|--set stepping.end=2|''",
        "sweep|out|out/sweep.png|--vary initial.mean=0.2,0.3|title",
        "sweep|out|out/plot.png|--vary initial.mean=0.2,0.3 --plot energy|''",
        "sweep|out|out/plot.svg|--vary initial.mean=0.2,0.3 --plot energy|''",
      })
  void anOutputHoldsOnlyTheWordsThatItShows(
      String command, String out, String inside, String options, String shown) throws IOException {
    make(command, out, options);
    assertThat(String.join(" ", wordsIn(inside == null ? out : inside))).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gif", "a.mp4"})
  void aTitleThatIsShownKeepsItsLetters(String out) throws IOException {
    make("movie", out, "--title Größe");
    assertThat(
            new String(bytesOf(out).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8))
        .contains("title = \"Größe\"");
  }

  /** The search also covers the files that the page holds in Base64. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--from 0|brief film first last more notes second",
        "--no-notes|brief film first last second",
        "--no-notes --from 1.5 --to 2.5 --no-title|second",
        "--no-notes --bare|''",
      })
  void aWebPageHoldsOnlyTheWordsThatItShows(String options, String shown) throws IOException {
    make("movie", "a.html", options);
    Files.writeString(
        folder.resolve("unpacked"),
        Pattern.compile("base64,([^\"]*)")
            .matcher(bytesOf("a.html"))
            .replaceAll(
                file ->
                    Matcher.quoteReplacement(
                        new String(
                            Base64.getDecoder().decode(file.group(1)),
                            StandardCharsets.ISO_8859_1))),
        StandardCharsets.ISO_8859_1);
    assertThat(String.join(" ", wordsIn("unpacked"))).isEqualTo(shown);
  }

  @Test
  void aStartingFieldIsNamedWithoutItsPath() throws IOException {
    make("picture", "word-folder/word-file.npy", "--at 1");
    Files.writeString(lesson, LESSON.replace("mean = 0.285", "file = 'word-file.npy'"));
    make("picture", "a.png", "--at 0 --size 160x120 --bare");
    assertThat(wordsIn("a.png")).isEmpty();
    assertThat(bytesOf("a.png")).containsPattern("file = .initial-\\p{XDigit}{8}.npy");
  }

  @Test
  void theEmbeddedScenarioStillMakesThePicture() throws IOException {
    make("picture", "a.png", "--at 2 --size 160x120");
    String bytes = bytesOf("a.png");
    // Eight bytes, a checksum and a length, lie between the comment and the next chunk's name.
    String comment = bytes.substring(bytes.indexOf("# Made by"), bytes.indexOf("iTXtTitle") - 8);
    Files.writeString(lesson, comment);
    assertThat(
            new SourceReader(Fixtures.BUDGET)
                .read(lesson, List.of())
                .document()
                .lesson()
                .captions())
        .extracting(Caption::at, Caption::until)
        .containsExactly(tuple(1.02, 3.0));
    make("picture", "b.png", "--at 2 --size 160x120");
    assertThat(pixelsOf("b.png")).isEqualTo(pixelsOf("a.png"));
  }

  private int[] pixelsOf(String file) throws IOException {
    return ImageIO.read(folder.resolve(file).toFile()).getRGB(0, 0, 160, 120, null, 0, 160);
  }
}
