package pfclab.movie.page;

import java.util.List;
import pfclab.render.slide.PrintedValue;
import pfclab.simulation.Snapshot;

/**
 * What the page says of one frame of its movie.
 *
 * @param readings the time and the parameters, each as in "ε = 0.250"
 */
public record PageFrame(double time, List<String> readings) {
  public static PageFrame of(Snapshot snapshot, List<PrintedValue> printed) {
    return new PageFrame(
        snapshot.time(),
        printed.stream()
            .map(value -> value.name() + " = " + value.value().apply(snapshot))
            .toList());
  }
}
