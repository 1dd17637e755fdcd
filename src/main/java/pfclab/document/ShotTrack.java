package pfclab.document;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;

/**
 * What a lesson's shots show at each moment.
 *
 * @param shots in order of time
 * @param first what shows before any of them
 */
public record ShotTrack(List<Shot> shots, ShotView first, Grid grid) {
  /** Two views from one camera, and how far the picture has faded from the one to the other. */
  public record Blend(ShotView from, ShotView to, double share) {
    public static Blend of(ShotView view) {
      return new Blend(view, view, 1);
    }

    public boolean isFading() {
      return share < 1 && !from.equals(to);
    }
  }

  /** {@code held} is the seconds that the run has been held at exactly this time. */
  public Blend at(double time, double held) {
    Blend blend = Blend.of(first);
    ShotView reached = first;
    double heldLeft = held;
    for (int i = 0; i < shots.size() && shots.get(i).at() <= time; i++) {
      Shot shot = shots.get(i);
      // The next shot takes over from wherever this one has got to.
      double until = i + 1 < shots.size() ? Math.min(time, shots.get(i + 1).at()) : time;
      boolean holding = shot.at() == time && heldLeft < shot.seconds();
      double progress =
          holding
              ? heldLeft / shot.seconds()
              : shot.over() > 0 ? Math.min(1, (until - shot.at()) / shot.over()) : 1;
      reached = reached.with(shot.parts(), shot.view());
      blend = glide(blend.to(), reached, progress * progress * (3 - 2 * progress));
      if (holding) {
        break;
      }
      heldLeft -= shot.at() == time ? shot.seconds() : 0;
    }
    return blend;
  }

  private Blend glide(ShotView from, ShotView to, double share) {
    if (share >= 1) {
      return Blend.of(to);
    }
    double zoom = from.zoom() * StrictMath.pow(to.zoom() / from.zoom(), share);
    // Moving in step with the view's width keeps one point still, so the target never leaves the
    // picture.
    double narrowing = 1 / from.zoom() - 1 / to.zoom();
    double moved = Math.abs(narrowing) < 1e-9 ? share : (1 / from.zoom() - 1 / zoom) / narrowing;
    Point center =
        Point.of(
            axis ->
                from.center().along(axis)
                    + moved
                        * grid.nearestImage(
                            axis, to.center().along(axis) - from.center().along(axis)));
    return share == 0
        ? Blend.of(from)
        : new Blend(from.seenFrom(zoom, center), to.seenFrom(zoom, center), share);
  }

  /** Every view that it comes to, from the first on. */
  public List<ShotView> views() {
    List<ShotView> views = new ArrayList<>(List.of(first));
    shots.forEach(shot -> views.add(views.get(views.size() - 1).with(shot.parts(), shot.view())));
    return views;
  }

  /** The seconds that the run is held for, at each time where it is. */
  public SortedMap<Double, Double> holds() {
    SortedMap<Double, Double> holds = new TreeMap<>();
    shots.stream()
        .filter(shot -> shot.seconds() > 0)
        .forEach(shot -> holds.merge(shot.at(), shot.seconds(), Double::sum));
    return holds;
  }
}
