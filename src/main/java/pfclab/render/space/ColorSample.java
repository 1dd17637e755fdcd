package pfclab.render.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import pfclab.document.Camera;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.render.Viewport;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;

/** Paints a made-up heap of atoms, to learn which colours a picture of real ones will hold. */
public final class ColorSample {
  private static final int PIXELS = 200;

  /** The heap has this many atoms along each side, and this distance between them. */
  private static final int SIDE = 9;

  private static final double SPACING = 8;

  private ColorSample() {}

  /**
   * Returns the pixels of atoms in these colours, with their shadows and edges, and any that the
   * view picks out.
   */
  public static int[] of(List<Integer> inks, ViewSettings view, boolean onWhite) {
    List<Integer> all = new ArrayList<>(inks);
    if (view.overlay() == Overlay.CELL || view.picks().atom().isPresent()) {
      inks.forEach(ink -> all.add(AtomScene.setBack(ink, onWhite)));
      IntStream.rangeClosed(0, inks.size() / 8)
          .forEach(any -> all.addAll(List.of(Highlight.PICKED, Highlight.ROD_COLOR)));
    }
    Grid grid = new Grid(Collections.nCopies(3, SIDE * SPACING), Collections.nCopies(3, 8));
    Random random = new Random(1);
    List<Solid> balls = new ArrayList<>();
    for (int i = 0; i < SIDE * SIDE * SIDE; i++) {
      int[] site = {i % SIDE, i / SIDE % SIDE, i / SIDE / SIDE};
      // The gaps let deep atoms show.
      if (random.nextBoolean()) {
        balls.add(
            Solid.ball(
                Point.of(axis -> (site[axis] + 0.5) * SPACING).vector(),
                0.55 * SPACING,
                all.get(balls.size() % all.size())));
      }
    }
    int[] pixels = new int[PIXELS * PIXELS];
    Eye eye =
        Eye.of(
            grid,
            ViewSettings.DEFAULT,
            Viewport.of(new Camera(1.4, Optional.empty()), grid, PIXELS, PIXELS));
    ScenePainter.paint(balls, grid, eye, "", onWhite, pixels);
    return pixels;
  }
}
