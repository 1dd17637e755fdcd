package pfclab.movie;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.PixelSize;
import pfclab.movie.formats.FrameSink;
import pfclab.render.Drawing;
import pfclab.render.slide.Layout;
import pfclab.render.slide.TimeSpan;
import pfclab.storage.Presets;

/**
 * Compares each lesson's MP4 with what x264 makes of the same frames, or weighs its web page. The
 * first argument is {@code movies} or {@code pages}. Any others name the lessons, and the default
 * is all of them.
 */
public final class MovieSizes {
  private static final double MOST_TIMES_AS_LARGE = 3;
  private static final double MOST_DECIBELS_WORSE = 1;
  private static final double LARGEST_PAGE = 15e6;

  private final Path ours;
  private final Path x264;
  private final Path exact;
  private final Path page;

  private MovieSizes(Path folder) {
    ours = folder.resolve("ours.mp4");
    x264 = folder.resolve("x264.mp4");
    exact = folder.resolve("exact.y4m");
    page = folder.resolve("page.html");
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    MovieSizes sizes = new MovieSizes(Files.createDirectories(Path.of("target", "movie-sizes")));
    List<String> lessons = List.of(arguments).subList(1, arguments.length);
    boolean held = true;
    for (String lesson : lessons.isEmpty() ? Presets.NAMES : lessons) {
      held &= sizes.holdFor(lesson, arguments[0].equals("pages"));
    }
    Files.deleteIfExists(sizes.exact);
    System.exit(held ? 0 : 1);
  }

  private boolean holdFor(String lesson, boolean pages) throws IOException, InterruptedException {
    Document document = Fixtures.preset(lesson);
    MovieChoices.Timing timing = document.movie().timing();
    FrameClock clock =
        new FrameClock(
            new TimeSpan(
                timing.from(), timing.to().orElse(document.scenario().end()), timing.logarithmic()),
            timing.fps(),
            timing.duration(),
            timing.hold());
    if (pages) {
      new LessonPage(Layout.of(document), clock)
          .write(MovieFixtures.replay(document), page, MovieFixtures.UNWATCHED);
      return report(Files.size(page) < LARGEST_PAGE, lesson, page, "");
    }
    film(new Movie(MovieFormat.MP4, Layout.of(document), clock), document);
    double ratio = (double) Files.size(ours) / Files.size(x264);
    double decibels = psnrOf(ours);
    double gain = decibels - psnrOf(x264);
    return report(
        ratio <= MOST_TIMES_AS_LARGE && gain >= -MOST_DECIBELS_WORSE,
        lesson,
        ours,
        String.format(
            Locale.ROOT, ", %.2f times x264's; %.1f dB, %+.1f on x264's", ratio, decibels, gain));
  }

  private static boolean report(boolean held, String lesson, Path file, String more)
      throws IOException {
    System.out.printf(
        Locale.ROOT,
        "%-4s %-24s %5.1f MB%s%n",
        held ? "ok" : "FAIL",
        lesson,
        Files.size(file) / 1e6,
        more);
    return held;
  }

  /** Gives each frame to our encoder and to ffmpeg, which keeps it whole and also runs x264. */
  private void film(Movie movie, Document document) throws IOException, InterruptedException {
    PixelSize size = movie.layout().size();
    List<String> command =
        new ArrayList<>(
            words(
                "ffmpeg -v error -y -f rawvideo -pix_fmt 0rgb -s %s -r %s -i - -filter_complex"
                    .formatted(size, movie.clock().fps())));
    command.add("scale=out_color_matrix=bt709:flags=area,format=yuv420p,split[a][b]");
    command.addAll(List.of("-map", "[a]", exact.toString(), "-map", "[b]"));
    command.addAll(words("-c:v libx264 -preset veryfast -crf 18"));
    command.add(x264.toString());
    Process ffmpeg =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * size.width() * size.height());
    try (OutputStream pipe = ffmpeg.getOutputStream()) {
      movie.film(
          MovieFixtures.replay(document),
          content -> {
            FrameSink sink = movie.open(ours, content);
            return new FrameSink() {
              @Override
              public void write(BufferedImage frame) throws IOException {
                sink.write(frame);
                bytes.asIntBuffer().put(Drawing.pixelsOf(frame));
                pipe.write(bytes.array());
              }

              @Override
              public void commit() throws IOException {
                sink.commit();
              }

              @Override
              public void close() throws IOException {
                sink.close();
              }
            };
          },
          MovieFixtures.UNWATCHED);
    }
    assertThat(ffmpeg.waitFor()).isZero();
  }

  private static List<String> words(String line) {
    return List.of(line.split(" ", -1));
  }

  /** Returns the peak signal-to-noise ratio over all frames and all three planes, in decibels. */
  private double psnrOf(Path movie) throws IOException, InterruptedException {
    // Frames are paired by their numbers, since the two files round their times differently.
    String filter = "[0]settb=1,setpts=N[a];[1]settb=1,setpts=N[b];[a][b]psnr";
    Process ffmpeg =
        new ProcessBuilder(
                "ffmpeg",
                "-i",
                movie.toString(),
                "-i",
                exact.toString(),
                "-lavfi",
                filter,
                "-f",
                "null",
                "-")
            .redirectErrorStream(true)
            .start();
    String log = new String(ffmpeg.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(ffmpeg.waitFor()).as(log).isZero();
    return Double.parseDouble(
        Pattern.compile("PSNR .* average:(\\S+)")
            .matcher(log)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }
}
