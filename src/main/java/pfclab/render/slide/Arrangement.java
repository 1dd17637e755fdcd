package pfclab.render.slide;

import java.awt.Rectangle;
import java.util.List;
import pfclab.document.SlidePart;
import pfclab.render.TileLayout;
import pfclab.render.Viewport;

/** Where each part of a slide goes. */
record Arrangement(
    TileLayout fields, Rectangle field, Heading heading, Rectangle headingArea, Rectangle charts) {
  private static final double CHART_COLUMN_EMS = 19;
  private static final double TEXT_COLUMN_EMS = 11;
  private static final double WIDEST_TEXT_COLUMN_EMS = 17;
  private static final double CHART_ROW_EMS = 10.5;

  /** The labels go beside the field or above it, whichever leaves it larger. */
  static Arrangement of(Layout layout, SlideContent content, int captionRoom) {
    Rectangle page = layout.page();
    page.height -= captionRoom;
    List<PrintedValue> readings = PrintedValue.of(layout, content.document(), content.span());
    if (layout.title().isEmpty() && readings.isEmpty() && layout.charts().isEmpty()) {
      boolean bare =
          captionRoom == 0 && content.panes().size() == 1 && !layout.shows(SlidePart.COLOR_BAR);
      return stacked(
          layout,
          content,
          readings,
          bare ? new Rectangle(layout.size().width(), layout.size().height()) : page);
    }
    Arrangement beside = beside(layout, content, readings, page);
    Arrangement stacked = stacked(layout, content, readings, page);
    return beside.fields.viewport().scale() > stacked.fields.viewport().scale() ? beside : stacked;
  }

  private static Arrangement beside(
      Layout layout, SlideContent content, List<PrintedValue> readings, Rectangle page) {
    double em = layout.style().em();
    boolean charted = !layout.charts().isEmpty();
    int between = FieldPainter.colorBarRoom(layout) + (int) ((charted ? 0.8 : 1.6) * em);
    TileLayout fields =
        fieldsIn(
            layout,
            content,
            page.width - between - em * (charted ? CHART_COLUMN_EMS : TEXT_COLUMN_EMS),
            page.height);
    int left = page.width - fields.width() - between;
    int column =
        (int) Math.max(1, Math.min(left, charted ? page.height : WIDEST_TEXT_COLUMN_EMS * em));
    Rectangle field =
        new Rectangle(
            page.x + (left - column) / 2,
            page.y + (page.height - fields.height()) / 2,
            fields.width(),
            fields.height());
    Heading heading = new Heading(layout, readings, Heading.Form.COLUMN, column);
    // On a low page, the large form would run into the captions or off the top.
    if (charted || heading.room() + em > page.height) {
      heading = new Heading(layout, readings, Heading.Form.COMPACT, column);
    }
    int x = field.x + field.width + between;
    int y = page.y + (charted ? 0 : (int) (page.height - heading.height()) / 2);
    return new Arrangement(
        fields,
        field,
        heading,
        new Rectangle(x, y, column, heading.room()),
        new Rectangle(x, y + heading.room(), column, page.height - heading.room()));
  }

  private static Arrangement stacked(
      Layout layout, SlideContent content, List<PrintedValue> readings, Rectangle page) {
    Heading heading = new Heading(layout, readings, Heading.Form.COMPACT, page.width);
    int bar = FieldPainter.colorBarRoom(layout);
    int gap = layout.charts().isEmpty() ? 0 : (int) (0.6 * layout.style().em());
    int rest = page.height - heading.room() - gap;
    TileLayout fields = fieldsIn(layout, content, page.width - bar, rest - chartRowHeight(layout));
    int chartHeight = layout.charts().isEmpty() ? 0 : Math.min(rest - fields.height(), page.width);
    int top = page.y + (rest - fields.height() - chartHeight) / 2;
    Rectangle field =
        new Rectangle(
            page.x + (page.width - bar - fields.width()) / 2,
            top + heading.room(),
            fields.width(),
            fields.height());
    // The heading lines up with the field, unless that would give it another line.
    Heading narrow = new Heading(layout, readings, Heading.Form.COMPACT, page.getMaxX() - field.x);
    boolean aligned = layout.charts().isEmpty() && narrow.room() <= heading.room();
    int left = aligned ? field.x : page.x;
    return new Arrangement(
        fields,
        field,
        aligned ? narrow : heading,
        new Rectangle(left, top, page.x + page.width - left, heading.room()),
        new Rectangle(page.x, field.y + field.height + gap, page.width, chartHeight));
  }

  private static TileLayout fieldsIn(
      Layout layout, SlideContent content, double width, double height) {

    double em = layout.style().em();
    return TileLayout.of(
        content.panes().size(),
        (int) (0.5 * em),
        FieldPainter.nameRoom(layout, content),
        content.isComparison() ? 0 : FieldPainter.colorBarRoom(layout),
        width,
        height,
        (across, up) ->
            Viewport.of(content.document().view().camera(), content.grid(), across, up));
  }

  /** The least height for charts that go under the field. */
  static int chartRowHeight(Layout layout) {
    return layout.charts().isEmpty()
        ? 0
        : (int) Math.min(CHART_ROW_EMS * layout.style().em(), 0.35 * layout.page().height);
  }
}
