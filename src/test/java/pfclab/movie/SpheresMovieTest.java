package pfclab.movie;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.document.Camera;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.Picks;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.live.Frame;
import pfclab.live.RenderWorker;
import pfclab.render.slide.Layout;
import pfclab.replay.ReplaySource;
import pfclab.scenario.Point;
import pfclab.ui.state.NoWindow;

class SpheresMovieTest {
  private static final int SIDE = 200;
  private static final Document BOX =
      Fixtures.preset(
          "bcc-3d",
          "domain.size=35.8,35.8,35.8",
          "domain.points=30,30,30",
          "patch.1.size=34",
          "patch.1.tilt=20");

  @TempDir Path folder;

  private static Movie movieAt(MovieFormat format, Layout layout, double time) {
    return new Movie(format, layout, MovieFixtures.clock(time, time + 0.01, 1, 2, 0));
  }

  private static int[] pixelsOf(NoWindow window) {
    // The solver's answer to this comes after the picture of every change before it.
    window.solver.seek(window.run.screenTime());
    Frame frame = window.settle();
    int[] pixels = new int[SIDE * SIDE];
    frame.pictures().get(0).pixels().get(0, pixels);
    return pixels;
  }

  @Test
  void aShotKeepsWholeTurnsAndTheMovieHasTheWindowsPixels() throws IOException {
    try (NoWindow window = new NoWindow(BOX)) {
      window.display.room().set(new RenderWorker.Room(SIDE, SIDE));
      window.settle();
      window.display.changeView(
          view ->
              view.withLayer(Layer.STRUCTURE)
                  .withView3d(view.view3d().turned(200, 15).turned(200, 0).withCeiling(0.7))
                  .withCamera(new Camera(1.5, new Point(15, 20, 10)))
                  .withPicks(Picks.NONE.withAtom(Optional.of(new Point(18, 18, 18)))));
      int[] onScreen = pixelsOf(window);
      assertThat(Arrays.stream(onScreen).distinct().count()).isGreaterThan(500);
      assertThat(
              MovieFixtures.frames(
                      movieAt(MovieFormat.FRAMES, MovieFixtures.bare(SIDE), 0),
                      MovieFixtures.replay(window.work().document()))
                  .get(0))
          .isEqualTo(onScreen);

      window.model.editor().addShot();
      window.settle();
      window.display.changeView(view -> BOX.view());
      Document filmed = window.work().document();
      assertThat(filmed.lesson().shots().get(0).view().view3d().azimuth()).isEqualTo(425);
      Layout withShots =
          new Layout(new PixelSize(SIDE, SIDE), true, "", Set.of(SlidePart.SHOTS), List.of());
      assertThat(
              MovieFixtures.frames(
                      movieAt(MovieFormat.FRAMES, withShots, 0), MovieFixtures.replay(filmed))
                  .get(0))
          .isEqualTo(onScreen);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ATOMS", "STRUCTURE", "ORIENTATION"})
  void aGifOfSpheresKeepsTheirColours(Layer layer) throws IOException {
    ReplaySource replay = MovieFixtures.replay(BOX.with(BOX.view().withLayer(layer)));
    Movie movie = movieAt(MovieFormat.GIF, MovieFixtures.bare(SIDE), 0);
    Path file = folder.resolve("spheres.gif");
    movie.write(replay, file, MovieFixtures.UNWATCHED);
    int[] decoded = MovieFixtures.pixels(ImageIO.read(file.toFile()));
    int[] drawn = MovieFixtures.frames(movie, replay).get(0);
    double error =
        IntStream.range(0, 3 * drawn.length)
            .filter(i -> drawn[i / 3] != drawn[0])
            .map(
                i ->
                    Math.abs(
                        ((decoded[i / 3] >> (8 * (i % 3))) & 0xFF)
                            - ((drawn[i / 3] >> (8 * (i % 3))) & 0xFF)))
            .average()
            .orElseThrow();
    assertThat(error).as("the mean error of a channel, out of 255").isLessThan(5);
  }
}
