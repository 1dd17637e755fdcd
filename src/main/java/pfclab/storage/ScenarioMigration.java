package pfclab.storage;

import pfclab.scenario.Change;
import pfclab.scenario.Parameter;
import pfclab.scenario.Quantity;

/** Rewrites a scenario of an older format, so that it gives the same run in the newest. */
final class ScenarioMigration {
  private ScenarioMigration() {}

  /** A scenario that names no format is of the newest. */
  static void apply(ScenarioText text) {
    long format =
        text.section(ScenarioKeys.TOP)
            .find("format")
            .map(entry -> entry.integer(1, ScenarioKeys.FORMAT))
            .orElse((long) ScenarioKeys.FORMAT);
    if (format == 1) {
      keepTheBoxMean(text);
      keepThePatchesMass(text);
    }
  }

  /** In format 1, a change's mean counted the fill of the walls. */
  private static void keepTheBoxMean(ScenarioText text) {
    if (text.repeated(ScenarioKeys.ZONE).stream()
        .anyMatch(zone -> zone.find("kind").filter(kind -> kind.is("wall")).isPresent())) {
      text.repeated(ScenarioKeys.CHANGE)
          .forEach(change -> change.rename(Parameter.MEAN.key(), Change.BOX_MEAN));
    }
  }

  /** In format 1, even a patch with a density of its own kept the mass by default. */
  private static void keepThePatchesMass(ScenarioText text) {
    text.repeated(ScenarioKeys.PATCH).stream()
        .filter(patch -> patch.find(Quantity.DENSITY.key()).isPresent())
        .forEach(patch -> patch.assume("keep_mass", true));
  }
}
