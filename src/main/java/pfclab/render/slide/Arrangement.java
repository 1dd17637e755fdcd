package pfclab.render.slide;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import pfclab.render.Viewport;
import pfclab.spectral.Grid;

/** Where each part of a slide goes. */
record Arrangement(
    Viewport viewport, Rectangle field, Heading heading, Rectangle headingArea, Rectangle charts) {
  private static final double CHART_COLUMN_EMS = 19;
  private static final double TEXT_COLUMN_EMS = 11;
  private static final double WIDEST_TEXT_COLUMN_EMS = 17;
  private static final double CHART_ROW_EMS = 10.5;

  /** The labels go beside the field or above it, whichever leaves it larger. */
  static Arrangement of(Layout layout, Subject subject, int captionRoom) {
    Rectangle page = layout.page();
    page.height -= captionRoom;
    List<Reading> readings = new ArrayList<>();
    if (layout.shows(Layout.Label.TIME)) {
      readings.add(Reading.time(subject.stretch()));
    }
    if (layout.shows(Layout.Label.PARAMETERS)) {
      readings.addAll(Reading.parameters(subject.document().scenario()));
    }
    Grid grid = subject.grid();
    if (layout.title().isEmpty() && readings.isEmpty() && layout.charts().isEmpty()) {
      boolean bare = captionRoom == 0 && !layout.shows(Layout.Label.COLOR_BAR);
      return stacked(
          layout,
          grid,
          readings,
          bare ? new Rectangle(layout.size().width(), layout.size().height()) : page);
    }
    Arrangement beside = beside(layout, grid, readings, page);
    Arrangement stacked = stacked(layout, grid, readings, page);
    return beside.viewport.scale() > stacked.viewport.scale() ? beside : stacked;
  }

  private static Arrangement beside(
      Layout layout, Grid grid, List<Reading> readings, Rectangle page) {
    double em = layout.look().em();
    boolean charted = !layout.charts().isEmpty();
    int between = FieldPainter.colorBarRoom(layout) + (int) ((charted ? 0.8 : 1.6) * em);
    Viewport viewport =
        layout
            .framing()
            .viewport(
                grid,
                page.width - between - em * (charted ? CHART_COLUMN_EMS : TEXT_COLUMN_EMS),
                page.height);
    int left = page.width - viewport.width() - between;
    int column =
        (int) Math.max(1, Math.min(left, charted ? page.height : WIDEST_TEXT_COLUMN_EMS * em));
    Rectangle field =
        new Rectangle(
            page.x + (left - column) / 2,
            page.y + (page.height - viewport.height()) / 2,
            viewport.width(),
            viewport.height());
    Heading heading =
        new Heading(layout, readings, charted ? Heading.Form.COMPACT : Heading.Form.COLUMN, column);
    int x = field.x + field.width + between;
    int y = page.y + (charted ? 0 : (int) (page.height - heading.height()) / 2);
    return new Arrangement(
        viewport,
        field,
        heading,
        new Rectangle(x, y, column, heading.room()),
        new Rectangle(x, y + heading.room(), column, page.height - heading.room()));
  }

  private static Arrangement stacked(
      Layout layout, Grid grid, List<Reading> readings, Rectangle page) {
    Heading heading = new Heading(layout, readings, Heading.Form.COMPACT, page.width);
    int bar = FieldPainter.colorBarRoom(layout);
    int gap = layout.charts().isEmpty() ? 0 : (int) (0.6 * layout.look().em());
    int rest = page.height - heading.room() - gap;
    Viewport viewport =
        layout.framing().viewport(grid, page.width - bar, rest - chartRowHeight(layout));
    int chartHeight =
        layout.charts().isEmpty() ? 0 : Math.min(rest - viewport.height(), page.width);
    int top = page.y + (rest - viewport.height() - chartHeight) / 2;
    Rectangle field =
        new Rectangle(
            page.x + (page.width - bar - viewport.width()) / 2,
            top + heading.room(),
            viewport.width(),
            viewport.height());
    // The heading lines up with the field, unless that would give it another line.
    Heading narrow = new Heading(layout, readings, Heading.Form.COMPACT, page.getMaxX() - field.x);
    boolean aligned = layout.charts().isEmpty() && narrow.room() <= heading.room();
    return new Arrangement(
        viewport,
        field,
        aligned ? narrow : heading,
        new Rectangle(aligned ? field.x : page.x, top, page.width, heading.room()),
        new Rectangle(page.x, field.y + field.height + gap, page.width, chartHeight));
  }

  /** The least height for charts that go under the field. */
  static int chartRowHeight(Layout layout) {
    return layout.charts().isEmpty()
        ? 0
        : (int) Math.min(CHART_ROW_EMS * layout.look().em(), 0.35 * layout.page().height);
  }
}
