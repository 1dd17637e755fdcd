package pfclab.document;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import pfclab.spectral.Grid;

/**
 * What a lesson's shots show at each moment.
 *
 * @param shots in order of time
 * @param first what shows before any of them
 */
public record ShotTrack(List<Shot> shots, ViewSettings first, Grid grid) {
  /** Two views from one camera, and how far the picture has faded from the one to the other. */
  public record Blend(ViewSettings from, ViewSettings to, double share) {
    public static Blend of(ViewSettings view) {
      return new Blend(view, view, 1);
    }

    public boolean isFading() {
      return share < 1 && !from.equals(to);
    }
  }

  /** Returns what shows at a time, once the run has been held there for {@code held} seconds. */
  public Blend at(double time, double held) {
    Blend blend = Blend.of(first);
    ViewSettings reached = first;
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
      reached = after(reached, shot);
      blend = glide(blend.to(), reached, progress * progress * (3 - 2 * progress));
      if (holding) {
        break;
      }
      heldLeft -= shot.at() == time ? shot.seconds() : 0;
    }
    return blend;
  }

  private Blend glide(ViewSettings from, ViewSettings to, double share) {
    if (share >= 1) {
      return Blend.of(to);
    }
    Camera camera = from.camera().toward(to.camera(), share, grid);
    View3d view3d = from.view3d().toward(to.view3d(), share);
    return share == 0
        ? Blend.of(from)
        : new Blend(
            from.withCamera(camera).withView3d(view3d),
            to.withCamera(camera).withView3d(view3d),
            share);
  }

  /** A colour range that was typed for the first layer comes back whenever that layer does. */
  private ViewSettings after(ViewSettings before, Shot shot) {
    return first.with(ViewPart.ALL, before.with(shot.parts(), shot.view()).on(grid));
  }

  /** Returns every view that the shots come to, from the first on. */
  public List<ViewSettings> views() {
    List<ViewSettings> views = new ArrayList<>(List.of(first));
    shots.forEach(shot -> views.add(after(views.get(views.size() - 1), shot)));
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
