package pfclab.experiments;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.Typeface;

/** A sweep's last fields, labelled. With two keys, the first runs across and the second upwards. */
public final class ContactSheet {

  private final Sweep sweep;
  private final String title;
  private final int columns;
  private final int rows;
  private final int tile;
  private final ChartStyle style;
  private final boolean hasNotes;

  private ContactSheet(Sweep sweep, String title, int tile, ChartStyle style) {
    this.sweep = sweep;
    this.title = title;
    this.tile = tile;
    this.style = style;
    hasNotes = IntStream.range(0, sweep.cases()).anyMatch(this::hasNotes);
    int across = sweep.variations().get(0).values().size();
    columns = isGrid() || across <= 4 ? across : (int) Math.ceil(Math.sqrt(1.6 * across));
    rows = (sweep.cases() + columns - 1) / columns;
  }

  /** The largest sheet that fits, with text no larger than the style's. */
  public static ContactSheet fitting(
      Sweep sweep, String title, int width, int height, ChartStyle style) {
    for (int tile = sweep.tile(); ; tile--) {
      ContactSheet sheet =
          new ContactSheet(
              sweep, title, tile, new ChartStyle(style.dark(), Math.min(style.em(), tile / 6.5)));
      if (tile == 4 || (sheet.width() <= width && sheet.height() <= height)) {
        return sheet;
      }
    }
  }

  private boolean isGrid() {
    return sweep.variations().size() == 2;
  }

  private boolean hasNotes(int index) {
    return !sweep.notesOf(index).isEmpty();
  }

  private int ems(double count) {
    return (int) Math.round(count * style.em());
  }

  private int left() {
    return ems(isGrid() ? 7.5 : 1);
  }

  private int top() {
    return ems(title.isBlank() ? 2 : 4.2);
  }

  private int rowPitch() {
    return tile + ems(isGrid() ? 1.6 : 3.4);
  }

  private int width() {
    return left() + columns * (tile + ems(0.5)) + ems(0.5);
  }

  private int height() {
    return top() + (rows - 1) * rowPitch() + tile + ems(hasNotes ? 3.5 : 2);
  }

  public Rectangle tileOf(int index) {
    int column = isGrid() ? sweep.valueIndex(index, 0) : index % columns;
    int row = isGrid() ? rows - 1 - sweep.valueIndex(index, 1) : index / columns;
    return new Rectangle(left() + column * (tile + ems(0.5)), top() + row * rowPitch(), tile, tile);
  }

  public OptionalInt caseAt(double x, double y) {
    return IntStream.range(0, sweep.cases())
        .filter(index -> tileOf(index).contains(x, y))
        .findAny();
  }

  public BufferedImage toImage() {
    BufferedImage image = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = Drawing.on(image);
    graphics.setColor(style.ground());
    graphics.fillRect(0, 0, width(), height());
    graphics.setColor(style.text());
    Drawing.paintCentered(
        graphics,
        title.replaceAll("\\p{Cc}", " "),
        Typeface.fontFor(title, 1.35 * style.em(), true),
        new Rectangle(ems(1), 0, width() - ems(2), 1),
        ems(1.9));
    for (int index = 0; index < sweep.cases(); index++) {
      paintLabels(graphics, index);
      paintTile(graphics, index);
    }
    if (hasNotes) {
      graphics.setColor(style.orange());
      Drawing.paintCentered(
          graphics,
          "* This case has a warning, under Notes in the table.",
          style.small(),
          new Rectangle(ems(1), 0, width() - ems(2), 1),
          height() - ems(0.8));
    }
    graphics.dispose();
    return image;
  }

  private void paintLabels(Graphics2D graphics, int index) {
    Rectangle place = tileOf(index);
    graphics.setColor(style.text());
    if (!isGrid() || place.y == top()) {
      Drawing.paintCentered(
          graphics,
          sweep.variations().get(0).label(sweep.valueIndex(index, 0)),
          style.heading(),
          place,
          place.y - ems(0.5));
    }
    if (isGrid() && place.x == left()) {
      Drawing.paintCentered(
          graphics,
          sweep.variations().get(1).label(sweep.valueIndex(index, 1)),
          style.heading(),
          new Rectangle(ems(0.5), 0, left() - ems(1), 1),
          place.getCenterY() + ems(0.35));
    }
  }

  private void paintTile(Graphics2D graphics, int index) {
    Rectangle place = tileOf(index);
    Optional<Outcome> outcome = sweep.outcomeOf(index);
    graphics.setColor(style.plotGround());
    graphics.fill(place);
    if (outcome.orElse(null) instanceof Outcome.Finished finished
        && finished.picture().isPresent()) {
      BufferedImage picture = finished.picture().get();
      int width = Math.max(1, picture.getWidth() * tile / sweep.tile());
      int height = Math.max(1, picture.getHeight() * tile / sweep.tile());
      // Averaging over areas keeps a shrunken lattice free of moiré.
      graphics.drawImage(
          tile == sweep.tile()
              ? picture
              : picture.getScaledInstance(width, height, java.awt.Image.SCALE_AREA_AVERAGING),
          place.x + (tile - width) / 2,
          place.y + (tile - height) / 2,
          null);
    }
    boolean failed = outcome.orElse(null) instanceof Outcome.Failed;
    graphics.setColor(failed ? style.red() : hasNotes(index) ? style.orange() : style.mutedText());
    if (failed) {
      graphics.setStroke(style.line(0.2));
      double arm = tile / 8.0;
      graphics.draw(
          new Line2D.Double(
              place.getCenterX() - arm,
              place.getCenterY() - arm,
              place.getCenterX() + arm,
              place.getCenterY() + arm));
      graphics.draw(
          new Line2D.Double(
              place.getCenterX() - arm,
              place.getCenterY() + arm,
              place.getCenterX() + arm,
              place.getCenterY() - arm));
    }
    Drawing.paintCentered(
        graphics,
        outcome.map(Outcome::summary).orElse("…") + (hasNotes(index) ? " *" : ""),
        style.small(),
        place,
        place.getMaxY() + ems(1.05));
  }
}
