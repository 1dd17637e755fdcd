package pfclab.render;

import java.util.List;

/**
 * The past of a one-dimensional run.
 *
 * @param trails in order of time
 */
public record SpaceTime(List<Trail> trails, double from, double to) {
  public static final SpaceTime NONE = new SpaceTime(List.of(), 0, 0);

  boolean isShown() {
    return !trails.isEmpty() && from < to;
  }
}
