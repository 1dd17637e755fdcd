package pfclab.simulation;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Zone;
import pfclab.spectral.Grid;

/** Edits of every kind, for property tests. */
public final class RandomEdits {
  private RandomEdits() {}

  public static Edit next(Random random, double at, Scenario scenario) {
    double over = random.nextBoolean() ? 0 : random.nextDouble();
    return switch (random.nextInt(14)) {
      case 0 ->
          new Change(at, Edit.Origin.HAND, Parameter.EPSILON, random.nextDouble(0.1, 0.4), over);
      case 1 -> new Change(at, Edit.Origin.HAND, Parameter.MEAN, random.nextDouble(0.2, 0.3), over);
      case 2 ->
          new Change(
              at, Edit.Origin.HAND, Parameter.TOLERANCE, random.nextDouble(5e-3, 5e-2), over);
      case 3 ->
          new Change(at, Edit.Origin.HAND, Parameter.TAU_MAX, random.nextDouble(0.05, 1), over);
      case 4 ->
          new Change(
              at,
              Edit.Origin.HAND,
              Parameter.ERROR,
              random.nextInt(3) == 0 ? 0 : random.nextDouble(1e-4, 1e-3),
              over);
      case 5 ->
          new SchemeChange(
              at, Edit.Origin.HAND, random.nextBoolean() ? SchemeName.BDF3 : SchemeName.BDF2);
      case 6 ->
          new Change(
              at,
              Edit.Origin.HAND,
              Parameter.THERMAL_NOISE,
              random.nextBoolean() ? 0 : random.nextDouble(1e-3),
              over);
      case 7 ->
          new Change(
              at,
              Edit.Origin.HAND,
              Parameter.OF_THE_LOAD.get(random.nextInt(3)),
              scenario.grid().dimension() == 2 ? random.nextDouble(-0.1, 0.1) : 0,
              over);
      case 8, 9 -> zone(random, scenario, at);
      default -> patch(random, scenario.grid()).placed(scenario.timeline().nextPatchId(), at);
    };
  }

  public static Patch patch(Random random, Grid grid) {
    Supplier<Point> place =
        () -> Point.of(axis -> axis < grid.dimension() ? random.nextDouble(grid.length(axis)) : 0);
    Region.Shape shape = anyOf(random, Region.Shape.values());
    Region region =
        new Region(
            shape,
            place.get(),
            random
                .doubles(shape == Region.Shape.RECTANGLE ? grid.dimension() : 1, 2, 16)
                .boxed()
                .toList(),
            Stream.generate(place).limit(shape == Region.Shape.STROKE ? 3 : 0).toList());
    return new Patch(
        1,
        0,
        Edit.Origin.HAND,
        anyOf(
            random,
            Stream.of(Patch.Kind.values())
                .filter(
                    kind ->
                        kind != Patch.Kind.DISLOCATIONS
                            || (grid.dimension() == 2
                                && Math.min(grid.length(0), grid.length(1)) > 18))
                .toArray(Patch.Kind[]::new)),
        region,
        random.nextDouble(-90, 90),
        random.nextBoolean() ? OptionalDouble.empty() : OptionalDouble.of(random.nextDouble(0.3)),
        random.nextBoolean());
  }

  private static Zone zone(Random random, Scenario scenario, double at) {
    Zone zone =
        new Zone(
            1,
            at,
            Edit.Origin.HAND,
            anyOf(random, Zone.Kind.values()),
            patch(random, scenario.grid()).region(),
            random.nextDouble(0.3),
            random.nextBoolean() ? Zone.AT_REST : new Point(random.nextDouble(), 0, 0),
            random.nextDouble(30),
            random.nextDouble(0.1));
    return zone.placed(scenario.timeline().nextIdFor(zone), at);
  }

  private static <T> T anyOf(Random random, T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
