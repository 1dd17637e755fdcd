package pfclab.movie;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.render.field.CrystalRanges;
import pfclab.render.field.LayerPainter;
import pfclab.scenario.Change;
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
    BiFunction<Schedule, Double, CrystalRanges> ranges = CrystalRanges.through(scenario);
    Set<CrystalRanges> visited = new HashSet<>();
    Schedule schedule = atFirst;
    for (double time : times) {
      while (!ahead.isEmpty() && ahead.getFirst().at() <= time) {
        schedule = ahead.removeFirst().actOn(schedule);
      }
      visited.add(ranges.apply(schedule, time));
    }
    LayerPainter layer =
        LayerPainter.of(document.view().on(scenario.grid()).layer(), scenario.grid());
    return visited.stream().map(layer::steadyRange).reduce(ColorRange.Fixed::union).orElseThrow();
  }
}
