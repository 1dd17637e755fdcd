package pfclab.render.field;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pfclab.analysis.Crystal;
import pfclab.analysis.Ring;

/**
 * Draws the honeycomb between the atoms as graphene is drawn: carbon atoms, bonds, and tinted odd
 * rings.
 */
public final class HoneycombMarks {

  private HoneycombMarks() {}

  /** Draws the net, and returns the keys of the things that it has. */
  static Set<LegendKey> paint(Crystal crystal, PlanePainter painter) {
    List<Ring> rings = Ring.allIn(crystal);
    Set<LegendKey> found = new HashSet<>();
    for (Ring ring : rings) {
      found.add(LegendKey.CARBON);
      if (ring.excess() != 0) {
        found.add(ring.excess() < 0 ? LegendKey.SMALL_RING : LegendKey.LARGE_RING);
        Path2D.Double inside = new Path2D.Double();
        ring.sides().forEach(side -> inside.append(lineOf(side), true));
        painter.fill(
            ring.middle(), inside, ring.excess() < 0 ? Marks.SMALL_RING : Marks.LARGE_RING);
      }
    }
    double unit = painter.markSpacing();
    List<Path2D.Double> outlines = rings.stream().map(HoneycombMarks::outlineOf).toList();
    for (int ring = 0; ring < rings.size(); ring++) {
      painter.draw(rings.get(ring).middle(), outlines.get(ring), 0.11 * unit, Marks.RIM);
    }
    for (Ring ring : rings) {
      painter.fill(ring.middle(), cornersOf(ring, 0.15 * unit), Marks.RIM);
    }
    for (Ring ring : rings) {
      painter.fill(ring.middle(), cornersOf(ring, 0.1 * unit), Marks.INK);
    }
    return found;
  }

  private static Line2D.Double lineOf(Ring.Side side) {
    return new Line2D.Double(side.from().x(), side.from().y(), side.to().x(), side.to().y());
  }

  /**
   * Two rings share each side, and run along it in opposite ways. The one that runs upwards draws
   * it.
   */
  private static Path2D.Double outlineOf(Ring ring) {
    Path2D.Double outline = new Path2D.Double();
    ring.sides().stream()
        .filter(side -> side.to().y() >= side.from().y())
        .forEach(side -> outline.append(lineOf(side), false));
    return outline;
  }

  /** Of the three rings that share a corner, at least one lies below it, and draws it. */
  private static Path2D.Double cornersOf(Ring ring, double radius) {
    Path2D.Double disks = new Path2D.Double();
    ring.sides().stream()
        .flatMap(side -> Stream.of(side.from(), side.to()))
        .filter(corner -> corner.y() >= 0 || !ring.isClosed())
        .distinct()
        .forEach(
            corner ->
                disks.append(
                    new Ellipse2D.Double(
                        corner.x() - radius, corner.y() - radius, 2 * radius, 2 * radius),
                    false));
    return disks;
  }
}
