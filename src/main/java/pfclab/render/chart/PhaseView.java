package pfclab.render.chart;

import pfclab.analysis.Place;
import pfclab.model.Conditions;
import pfclab.render.Scale;
import pfclab.scenario.Parameter;

/**
 * The part of the phase diagram that is shown.
 *
 * @param zoom 1 shows the whole diagram
 * @param middle a mean density and an ε, which lie in the middle as far as the diagram's edges
 *     allow
 */
public record PhaseView(double zoom, Place middle) {
  public static final PhaseView WHOLE = new PhaseView(1, new Place(0, 0));
  public static final double MOST_ZOOM = 32;

  public PhaseView {
    zoom = Math.max(1, Math.min(MOST_ZOOM, zoom));
  }

  /** Returns a view with the conditions' point in its middle. */
  public static PhaseView about(Conditions point, double zoom) {
    return new PhaseView(zoom, new Place(point.mean(), point.epsilon()));
  }

  /** Returns this view magnified, with the place at these fractions of its axes kept still. */
  public PhaseView magnified(double factor, Place fractions, Conditions point) {
    double shrink = zoom / new PhaseView(zoom * factor, middle).zoom();
    return new PhaseView(
        zoom * factor,
        new Place(
            means(point).valueAt(fractions.x() + shrink * (0.5 - fractions.x())),
            epsilons(point).valueAt(fractions.y() + shrink * (0.5 - fractions.y()))));
  }

  public boolean shows(Conditions point) {
    return holds(means(point), point.mean()) && holds(epsilons(point), point.epsilon());
  }

  /** The margin lets a value that was rounded at the edge count as inside. */
  private static boolean holds(Scale scale, double value) {
    return Math.abs(scale.fractionOf(value) - 0.5) < 0.51;
  }

  /** The whole axes take in the usual range of the sliders, and widen for a point beyond it. */
  public Scale means(Conditions point) {
    double p = Math.abs(point.mean());
    double reach = p <= 0.6 ? 0.6 : p <= 1 ? 1 : Parameter.MEAN.max();
    return partOf(-reach, reach, middle.x());
  }

  public Scale epsilons(Conditions point) {
    double epsilon = point.epsilon();
    return partOf(
        epsilon >= -0.05 ? -0.05 : epsilon >= -0.2 ? -0.2 : -1,
        epsilon <= 0.6 ? 0.6 : 1,
        middle.y());
  }

  private Scale partOf(double low, double high, double centre) {
    double width = (high - low) / zoom;
    double from = Math.max(low, Math.min(high - width, centre - width / 2));
    return new Scale(from, Math.min(high, from + width), false);
  }
}
