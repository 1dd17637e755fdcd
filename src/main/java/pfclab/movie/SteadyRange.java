package pfclab.movie;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.render.field.CrystalRanges;
import pfclab.render.field.LayerPainter;
import pfclab.scenario.Change;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;

/** One colour range for many frames. */
final class SteadyRange {
  private SteadyRange() {}

  /** A view of each layer that these shots show. */
  static List<ViewSettings> viewsOf(ViewSettings view, List<ViewSettings> shots) {
    return shots.stream()
        .flatMap(shot -> Stream.concat(Stream.of(shot.layer()), shot.beside().stream()))
        .distinct()
        .map(view::withLayer)
        .toList();
  }

  /**
   * All that a crystal would reach at the parameters of any of these times.
   *
   * @param atFirst the parameters' courses at the first of them
   */
  static ColorRange.Fixed ofCrystal(Document document, Schedule atFirst, double[] times) {
    Scenario scenario = document.scenario();
    Deque<Change> ahead =
        scenario.timeline().changes().stream()
            .filter(change -> change.at() > times[0])
            .collect(Collectors.toCollection(ArrayDeque::new));
    Set<List<Double>> visited = new HashSet<>();
    Schedule schedule = atFirst;
    for (double time : times) {
      while (!ahead.isEmpty() && ahead.getFirst().at() <= time) {
        schedule = ahead.removeFirst().actOn(schedule);
      }
      visited.add(
          List.of(
              schedule.valueAt(Parameter.EPSILON, time), schedule.valueAt(Parameter.MEAN, time)));
    }
    LayerPainter layer =
        LayerPainter.of(document.view().on(scenario.grid()).layer(), scenario.grid());
    int dimension = scenario.grid().dimension();
    Load load = Load.of(scenario);
    return visited.stream()
        .map(
            point ->
                layer.steadyRange(new CrystalRanges(dimension, point.get(0), point.get(1), load)))
        .reduce(ColorRange.Fixed::union)
        .orElseThrow();
  }
}
