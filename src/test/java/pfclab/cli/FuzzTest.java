package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.simulation.Simulation;
import pfclab.simulation.SolverFailure;
import pfclab.storage.Presets;
import pfclab.storage.Resources;
import pfclab.storage.fields.FieldReader;
import pfclab.storage.fields.SeveralArrays;
import pfclab.storage.files.BadInputException;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;

/**
 * Damaged input gives a result or a message. The property {@code fuzz.trials} makes it go on
 * longer.
 */
class FuzzTest {
  private static final int TRIALS = Integer.getInteger("fuzz.trials", 500);
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          ".",
          "-",
          "−",
          "0",
          "1",
          "-1",
          "99999999999999999999",
          "1e308",
          "1e-320",
          "2147483647",
          "nan",
          "inf",
          "null",
          "true",
          "[",
          "]",
          "[[",
          "]]",
          "[]",
          "{",
          "}",
          "{}",
          "=",
          ":",
          "\"",
          "'",
          "\"\"\"",
          "“",
          "#",
          "\\",
          "\\u0000",
          "\0",
          "\u00A0",
          "\uFEFF",
          "*",
          "999999*",
          "D",
          "x,y,phi\n",
          "[[patch]]\n",
          "[[change]]\n",
          "[[variant]]\n",
          "path = [[1, 2]]\n",
          "1979-05-27");
  private static final Pattern WORD = Pattern.compile("[\\w.+-]+");

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));
  private int accepted;
  private int refused;

  @TempDir Path folder;

  @AfterEach
  void bothOutcomesWereMet() {
    assertThat(accepted).isPositive();
    assertThat(refused).isPositive();
  }

  @Test
  void scenarios() throws IOException {
    for (int trial = 0; trial < TRIALS; trial++) {
      String text =
          damaged(
              Resources.text("presets/" + oneOf(Presets.NAMES) + ".toml")
                  .replaceFirst("(?s)notes = \"\"\".*?\"\"\"", ""));
      Path file =
          Files.write(
              folder.resolve("s.toml"),
              text.getBytes(
                  oneOf(
                      List.of(
                          StandardCharsets.UTF_8,
                          StandardCharsets.UTF_16,
                          StandardCharsets.ISO_8859_1))));
      attempt(
          text,
          () -> new SourceReader(Fixtures.BUDGET).read(file, List.of()).document().warnings());
    }
  }

  @Test
  void overrides() {
    List<String> good =
        List.of(
            "model.epsilon=0.3",
            "domain.points=64x64",
            "domain.size=[20, 30]",
            "patch.1.path=[[1, 2], [3, 4]]",
            "patch.4.size=[3, 4]",
            "change.1.tau_min=0.01",
            "view.range=-1,1",
            "caption.1.until=4",
            "variant.1.tau=0.1",
            "title='a'",
            "initial.random_seed=7");
    for (int trial = 0; trial < TRIALS; trial++) {
      String override = damaged(oneOf(good));
      attempt(
          override,
          () -> new SourceReader(Fixtures.BUDGET).read("three-grains", List.of(override)));
    }
  }

  @Test
  void fieldsInText() throws IOException {
    List<String> good =
        List.of(
            "0.1,0.2\n0.3,0.4\n",
            "title\n0,1;0,2;0,3;0,4\r\n0,5;0,6;0,7;0,8\r\n",
            "2 2\n1.0D-03 2.0D-03\n2*0.25\n",
            "x,y,phi\n0,0,0.1\n1.5,0,0.2\n0,1.5,0.3\n1.5,1.5,0.4\n",
            "# i j v\n1 1 .1\n2 1 .2\n1 2 .3\n2 2 .4\n",
            "0,25\n0,5\n0,75\n0,1\n");
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = damaged(oneOf(good));
      Path file = Files.write(folder.resolve("field.txt"), text.getBytes(StandardCharsets.UTF_8));
      attempt(
          text,
          () ->
              FieldReader.read(file, Optional.empty(), List.of(), Fixtures.BUDGET)
                  .withoutRepeatedEdges());
    }
  }

  @Test
  void fieldsInBinary() throws IOException {
    for (int trial = 0; trial < TRIALS; trial++) {
      String name =
          oneOf(
              List.of(
                  "f8.npy", "f4-big-fortran.npy", "plain.mat", "compressed.mat", "with-axes.npz"));
      String bytes =
          damaged(
              Files.readString(
                  Path.of("src/test/resources/fields", name), StandardCharsets.ISO_8859_1));
      Path file = Files.write(folder.resolve(name), bytes.getBytes(StandardCharsets.ISO_8859_1));
      attempt(
          name + ", trial " + trial,
          () -> FieldReader.read(file, Optional.empty(), List.of(), Fixtures.BUDGET));
    }
  }

  /** With their checksums right, as if another program had written them. */
  @Test
  @Slow
  void savedRuns() throws IOException {
    Path whole = folder.resolve("run.pfc");
    assertThat(
            Fixtures.pfclab(
                    "run",
                    "three-grains",
                    "--set",
                    "domain.size=16,16",
                    "--set",
                    "domain.points=16,16",
                    "--set",
                    "stepping.end=0.01",
                    "--out",
                    folder)
                .code())
        .isZero();
    for (int trial = 0; trial < TRIALS; trial++) {
      Path file =
          Files.copy(whole, folder.resolve("damaged.pfc"), StandardCopyOption.REPLACE_EXISTING);
      Fixtures.rewriteEntry(
          file, oneOf(List.of("run.json", "run.json", "scenario.toml")), this::damaged);
      attempt(
          "trial " + trial,
          () -> {
            Source source = new SourceReader(Fixtures.BUDGET).read(file, List.of());
            Simulation run = new Simulation(source.document().scenario(), row -> {});
            run.restore(source.past().orElseThrow().state(), source.document().scenario());
            run.step();
            assertThat(run.openRow().energy()).isFinite();
            return run;
          });
    }
  }

  private void attempt(String input, Callable<Object> reading) {
    try {
      reading.call();
      accepted++;
    } catch (BadInputException | SeveralArrays | SolverFailure problem) {
      assertThat(problem.getMessage()).as(input).doesNotContain("Exception", "java.");
      refused++;
    } catch (Exception | AssertionError fault) {
      throw new AssertionError("On " + input, fault);
    }
  }

  private String damaged(String whole) {
    StringBuilder text = new StringBuilder(whole);
    for (int slips = 1 + random.nextInt(3); slips > 0 && !text.isEmpty(); slips--) {
      int start = random.nextInt(text.length());
      int end = Math.min(text.length(), start + random.nextInt(40));
      Matcher word = WORD.matcher(text.toString());
      switch (random.nextInt(8)) {
        case 0 -> text.delete(start, end);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
        case 2 -> text.setCharAt(start, (char) random.nextInt(256));
        case 3 -> text.insert(start, oneOf(SPLINTERS));
        default -> {
          if (word.find(start)) {
            text.replace(word.start(), word.end(), oneOf(SPLINTERS));
          }
        }
      }
    }
    return text.toString();
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
