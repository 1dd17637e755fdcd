package pfclab.render.field;

import java.util.List;

/**
 * The past of a one-dimensional run.
 *
 * @param lineSamples in order of time
 */
public record SpaceTime(List<LineSample> lineSamples, double from, double to) {
  public static final SpaceTime NONE = new SpaceTime(List.of(), 0, 0);

  boolean isShown() {
    return !lineSamples.isEmpty() && from < to;
  }
}
