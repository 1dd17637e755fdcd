package pfclab.ui.lesson;

import pfclab.document.Document;
import pfclab.document.ShotTrack;
import pfclab.render.Viewport;
import pfclab.spectral.Grid;

/**
 * Where Present puts its controls and its chart, so that the pictures get most of the screen. One
 * layout serves all of a lesson's shots, so that no control moves while it plays.
 *
 * @param under whether they lie in a strip under the pictures, and not in a column beside them
 * @param columnEms the width of that column, in text sizes
 */
record PresentLayout(boolean under, int columnEms) {
  private static final int NARROWEST_COLUMN_EMS = 20;
  private static final int WIDEST_COLUMN_EMS = 25;

  /** The height that the caption and the timeline take under the pictures, beside a column. */
  private static final double CAPTION_EMS = 6.4;

  private static final double STRIP_EMS = 11.5;

  /** The strip's three parts do not fit side by side on a narrower screen. */
  private static final double LEAST_STRIP_WIDTH_EMS = 68;

  /** The width of a colour bar, with the margins round it. */
  private static final double BAR_EMS = 5.7;

  /**
   * Lays out a screen of this size, in text sizes. The strip is only for several pictures, and has
   * room for one chart.
   */
  static PresentLayout of(Document document, double width, double height) {
    Grid grid = document.scenario().grid();
    int pictures =
        new ShotTrack(document.lesson().shots(), document.view().on(grid), grid)
            .views().stream()
                .mapToInt(view -> view.panes(document.variants().size() + 1).size())
                .max()
                .orElseThrow();
    Viewport box = Viewport.whole(grid, 1000, 1000);
    double shape = box.width() / (double) box.height();
    double beside =
        widthOfEach(pictures, shape, width - NARROWEST_COLUMN_EMS, height - CAPTION_EMS);
    boolean under =
        pictures > 1
            && mostChartsOf(document) <= 1
            && width >= LEAST_STRIP_WIDTH_EMS
            && widthOfEach(pictures, shape, width, height - STRIP_EMS) > beside;
    double spare = width - pictures * (beside + BAR_EMS);
    return new PresentLayout(
        under, (int) Math.max(NARROWEST_COLUMN_EMS, Math.min(WIDEST_COLUMN_EMS, spare)));
  }

  /** The charts change only where a shot begins, so only those times and the start count. */
  private static int mostChartsOf(Document document) {
    return document.lesson().shots().stream()
        .mapToInt(shot -> document.presentedCharts(shot.at()).size())
        .reduce(document.presentedCharts(0).size(), Math::max);
  }

  /** Returns the width of each picture in an area, in a row or in a stack, whichever is larger. */
  private static double widthOfEach(int pictures, double shape, double width, double height) {
    return Math.max(
        Math.min(width / pictures - BAR_EMS, shape * height),
        Math.min(width - BAR_EMS, shape * height / pictures));
  }
}
