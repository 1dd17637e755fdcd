package pfclab.ui.heatmap;

import pfclab.scenario.Placed;
import pfclab.scenario.Region;

/** Says which seeds are outlined on the picture while no seed is being selected. */
final class SeedOutlines {
  /** By this age a seed has melted, or has grown to several times its size. */
  private static final double LIFETIME = 50;

  private SeedOutlines() {}

  static boolean isOutlined(Placed placed, double time) {
    return placed.asSeed().filter(seed -> !seed.isAPair()).isPresent() && isNew(placed, time);
  }

  static boolean isNew(Placed placed, double time) {
    return placed.region().shape() != Region.Shape.EVERYWHERE
        && placed.at() <= time
        && time < placed.at() + LIFETIME;
  }
}
