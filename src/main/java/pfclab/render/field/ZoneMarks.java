package pfclab.render.field;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;
import pfclab.analysis.Place;
import pfclab.render.Drawing;
import pfclab.scenario.Region;
import pfclab.scenario.Zone;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;
import pfclab.text.Spelling;

/**
 * Draws the zones over a layer: a hatched wall, a tinted substrate, and the outline of heat or
 * cold.
 */
public final class ZoneMarks {
  static final Color HEAT = new Color(0xFF8A3D);
  static final Color COLD = new Color(0x7FDBFF);
  static final Color WALL = new Color(0x6E7681);
  static final Color SUBSTRATE = new Color(0xC9A66B);

  private static final Paint HATCH =
      new LinearGradientPaint(
          0,
          0,
          2.5f,
          2.5f,
          new float[] {0, 0.3f, 0.42f, 0.58f, 0.7f, 1},
          Stream.of(0, 0, 1, 1, 0, 0)
              .map(line -> line == 0 ? WALL : WALL.darker())
              .toArray(Color[]::new),
          MultipleGradientPaint.CycleMethod.REPEAT);

  private ZoneMarks() {}

  public static Color colorOf(Zone zone) {
    return switch (zone.kind()) {
      case HEAT -> zone.cools() ? COLD : HEAT;
      case WALL -> WALL;
      case SUBSTRATE -> SUBSTRATE;
    };
  }

  /** In three dimensions it draws what the plane at {@code z} cuts. */
  static void paint(Snapshot snapshot, double z, PlanePainter painter) {
    Deformation strain = snapshot.deformation();
    AffineTransform deform =
        new AffineTransform(1 + strain.stretchX(), 0, strain.shear(), 1 + strain.stretchY(), 0, 0);
    Grid grid = snapshot.grid();
    for (Zone zone : snapshot.zones()) {
      Region region = zone.region();
      double depth =
          grid.dimension() == 3 ? Math.abs(grid.nearestImage(2, z - region.center().z())) : 0;
      if (depth < region.width(2) / 2 || region.shape() == Region.Shape.EVERYWHERE) {
        Place center = Place.of(region.center(), strain);
        Shape area = areaOf(region, depth, grid);
        Color color = colorOf(zone);
        painter.fill(
            center,
            deform.createTransformedShape(area),
            zone.kind() == Zone.Kind.WALL
                ? HATCH
                : tinted(color, zone.kind() == Zone.Kind.SUBSTRATE ? 150 : 28));
        painter.drawEdged(
            center,
            deform.createTransformedShape(edgeOf(region, area, grid)),
            0.1 * painter.markSpacing(),
            zone.kind() == Zone.Kind.WALL ? color.brighter() : color);
        paintName(zone, center, area.getBounds2D(), painter);
      }
    }
  }

  static Color tinted(Color color, int alpha) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }

  /** About the region's centre. */
  private static Shape areaOf(Region region, double depth, Grid grid) {
    double radius = Math.sqrt(Math.max(0, Math.pow(region.width(0) / 2, 2) - depth * depth));
    boolean all = region.shape() == Region.Shape.EVERYWHERE;
    double width = all ? grid.length(0) : Math.min(region.width(0), grid.length(0));
    double height = all ? grid.length(1) : Math.min(region.width(1), grid.length(1));
    return switch (region.shape()) {
      case DISK -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
      case SQUARE, RECTANGLE, EVERYWHERE ->
          new Rectangle2D.Double(-width / 2, -height / 2, width, height);
      case STROKE -> {
        Path2D.Double path = new Path2D.Double();
        path.moveTo(
            region.path().get(0).x() - region.center().x(),
            region.path().get(0).y() - region.center().y());
        region
            .path()
            .forEach(
                corner ->
                    path.lineTo(
                        corner.x() - region.center().x(), corner.y() - region.center().y()));
        yield new Area(
            new BasicStroke((float) (2 * radius), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                .createStrokedShape(path));
      }
    };
  }

  /** A band right round the box has no edge across itself. */
  private static Shape edgeOf(Region region, Shape area, Grid grid) {
    if (!region.encircles(grid)) {
      return area;
    }
    Rectangle2D band = area.getBounds2D();
    Path2D.Double sides = new Path2D.Double();
    for (int side = -1; side <= 1; side += 2) {
      if (band.getWidth() < grid.length(0)) {
        sides.append(
            new Line2D.Double(
                side * band.getMaxX(), band.getMinY(), side * band.getMaxX(), band.getMaxY()),
            false);
      }
      if (band.getHeight() < grid.length(1)) {
        sides.append(
            new Line2D.Double(
                band.getMinX(), side * band.getMaxY(), band.getMaxX(), side * band.getMaxY()),
            false);
      }
    }
    return sides;
  }

  /** In its middle, if there is room. */
  private static void paintName(Zone zone, Place center, Rectangle2D room, PlanePainter painter) {
    double size =
        Math.max(painter.viewport().width(), painter.viewport().height())
            / painter.viewport().scale()
            / 30;
    Shape letters = Drawing.outlineOf(zone.cools() ? "cold" : Spelling.of(zone.kind()), 100);
    Rectangle2D bounds = letters.getBounds2D();
    AffineTransform place = AffineTransform.getScaleInstance(size / 100, -size / 100);
    place.translate(-bounds.getCenterX(), -bounds.getCenterY());
    Shape name = place.createTransformedShape(letters);
    if (zone.region().shape() != Region.Shape.STROKE && room.contains(name.getBounds2D())) {
      painter.draw(center, name, 0.2 * size, Marks.RIM);
      painter.fill(center, name, Marks.INK);
    }
  }
}
