package pfclab.ui.heatmap;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.shape.Circle;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.Lattice;
import pfclab.model.SeedAtoms;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;

/** A seed's geometry on screen. */
final class SeedShapes {
  private static final int MOST_PREVIEW_ROWS = 24;

  private SeedShapes() {}

  /**
   * The seed's area in the undeformed box, about its centre as the origin. A stroke is a line as
   * wide as its brush.
   */
  static Shape area(Region region, Projection projection) {
    double width = region.width(0) * projection.scale();
    double height = region.width(1) * projection.scale();
    if (projection.grid().dimension() == 1) {
      return new Rectangle(-width / 2, -projection.height() / 2, width, projection.height());
    }
    return switch (region.shape()) {
      case DISK -> new Circle(width / 2);
      case SQUARE, RECTANGLE -> new Rectangle(-width / 2, -height / 2, width, height);
      case EVERYWHERE -> new Circle(reach(region) * projection.scale());
      case STROKE -> {
        Polyline line = line(region.path(), region.center(), projection);
        line.setStrokeWidth(width);
        yield line;
      }
    };
  }

  /**
   * A line through these places, about an origin. Its last one is repeated, so that one place gives
   * a dot.
   */
  static Polyline line(List<Point> places, Point origin, Projection projection) {
    Polyline line = new Polyline();
    for (int i = 0; i <= places.size(); i++) {
      Point place = places.get(Math.min(i, places.size() - 1));
      line.getPoints()
          .addAll(
              (place.x() - origin.x()) * projection.scale(),
              (origin.y() - place.y()) * projection.scale());
    }
    line.setStrokeLineCap(StrokeLineCap.ROUND);
    line.setStrokeLineJoin(StrokeLineJoin.ROUND);
    return line;
  }

  /** Where the handle that resizes and turns a seed is, from its centre, in lengths with y up. */
  static Point2D handle(Placed seed) {
    double turn = Math.toRadians(seed.angle());
    return new Point2D(Math.cos(turn), Math.sin(turn)).multiply(reach(seed.region()));
  }

  /** A seed that covers everything is shown by a small ring round its one fixed atom. */
  private static double reach(Region region) {
    return region.shape() == Region.Shape.EVERYWHERE
        ? Lattice.TYPICAL_SPACING
        : region.width(0) / 2;
  }

  /** The stripes or the atoms that a seed would have in a run, about its centre. */
  static Shape lattice(Patch seed, Scenario run, Projection projection) {
    double scale = projection.scale();
    double rowGap = Lattice.STRIPES.spacing();
    double radius = Math.min(reach(seed.region()), MOST_PREVIEW_ROWS * rowGap);
    javafx.scene.shape.Path path = new javafx.scene.shape.Path();
    if (seed.kind() == Patch.Kind.STRIPES) {
      for (int row = -(int) (radius / rowGap); row * rowGap <= radius; row++) {
        double y = row * rowGap;
        double half = Math.sqrt(Math.max(0, radius * radius - y * y));
        path.getElements()
            .addAll(new MoveTo(-half * scale, y * scale), new LineTo(half * scale, y * scale));
      }
    } else {
      for (Vector3D atom : SeedAtoms.within(radius, seed.lattice().orElse(run.lattice()))) {
        double x = atom.getX() * scale;
        double y = -atom.getY() * scale;
        path.getElements().addAll(new MoveTo(x, y), new LineTo(x + 0.01, y));
      }
    }
    path.setStrokeWidth(
        (seed.kind() == Patch.Kind.STRIPES ? 0.2 : 0.38) * Lattice.TYPICAL_SPACING * scale);
    path.setStrokeLineCap(StrokeLineCap.ROUND);
    path.getTransforms().add(new javafx.scene.transform.Rotate(-seed.angle()));
    return path;
  }
}
