package pfclab.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.model.Conditions;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.scenario.Load;
import pfclab.scenario.MeanCourse;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.scenario.Settings;
import pfclab.scenario.Zone;
import pfclab.spectral.CubicWeights;
import pfclab.spectral.Deformation;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/**
 * A run's field and its model at one time, with those of the runs that it is compared with. It is a
 * buffer, and can be filled again.
 */
public final class Snapshot {
  private final Grid grid;
  private final double[] values;
  private final List<Snapshot> compared = new ArrayList<>();

  private Object version = new Object();
  private double time;
  private Schedule schedule =
      new Schedule(
          Material.PAPER, new EnumMap<>(Parameter.class), MeanCourse.constant(0), List.of());
  private Cost cost = Cost.NONE;
  private Optional<Scenario> scenario = Optional.empty();
  private @Nullable Load load;
  private double spread;
  private double variance = Double.NaN;

  public Snapshot(Grid grid) {
    this.grid = grid;
    values = new double[grid.cells()];
  }

  public static Snapshot of(Field field, double time, double epsilon) {
    Snapshot snapshot = new Snapshot(field.grid());
    field.copyTo(0, snapshot.values);
    Settings settings = new Settings(Map.of(Parameter.EPSILON, epsilon));
    snapshot.describe(time, Schedule.startingWith(settings, field.mean()), Cost.NONE);
    return snapshot;
  }

  /** Takes the run's field at a time that it has just reached. */
  public void capture(Simulation run, double at) {
    run.sample(at, values);
    scenario = Optional.of(run.scenario());
    describe(at, run.scheduleAt(at), run.cost());
  }

  /** A preview is one plane, so it cannot stand in for three dimensions. */
  public void show(Preview preview) {
    preview.copyTo(values);
    scenario = Optional.of(preview.moment().scenario());
    describe(preview.moment().time(), preview.schedule(), cost);
  }

  private void describe(double at, Schedule inForce, Cost newCost) {
    version = new Object();
    time = at;
    schedule = inForce;
    cost = newCost;
    load = null;

    variance = Double.NaN;
  }

  /** Buffers for so many compared runs. */
  public List<Snapshot> compared(int count) {
    while (compared.size() < count) {
      compared.add(new Snapshot(grid));
    }
    compared.subList(count, compared.size()).clear();
    return List.copyOf(compared);
  }

  /** Itself, and then its companions. */
  public List<Snapshot> runs() {
    return Stream.concat(Stream.of(this), compared.stream()).toList();
  }

  public Snapshot copy() {
    Snapshot copy = new Snapshot(grid);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    copy.scenario = scenario;
    copy.describe(time, schedule, cost);
    compared.forEach(other -> copy.compared.add(other.copy()));
    return copy;
  }

  /** The undeformed box, in whose coordinates the places of seeds, zones and shots are given. */
  public Grid grid() {
    return grid;
  }

  public Deformation deformation() {
    return schedule.deformationAt(time);
  }

  /** The box as it is deformed, in which lengths are measured. */
  public Grid box() {
    return deformation().of(grid);
  }

  public Schedule schedule() {
    return schedule;
  }

  /** The zones in force, each where it is now. */
  public List<Zone> zones() {
    return schedule.zones().stream().map(course -> course.at(time, grid)).toList();
  }

  /** How far its run is ever deformed. */
  public Load load() {
    if (load == null) {
      load = scenario.map(Load::of).orElse(Load.NONE);
    }
    return load;
  }

  public double time() {
    return time;
  }

  /** The run that it is of. A field that was only read from a file has none. */
  public Optional<Scenario> scenario() {
    return scenario;
  }

  public Material material() {
    return schedule.material();
  }

  /** The material's own lattice in a box of this dimension. The field may hold others. */
  public Lattice lattice() {
    return material().latticeIn(grid.dimension());
  }

  /** The model's free energy at this time. */
  public FreeEnergy freeEnergy() {
    return schedule.freeEnergyAt(time);
  }

  public Conditions conditions() {
    return schedule.conditionsAt(time, grid.dimension());
  }

  /** The value in force of a steerable parameter. */
  public double valueOf(Parameter parameter) {
    return schedule.valueAt(parameter, time);
  }

  public double epsilon() {
    return valueOf(Parameter.EPSILON);
  }

  /** The mean density that decides what grows. It leaves out the mass that fills the walls. */
  public double mean() {
    return valueOf(Parameter.MEAN);
  }

  /** The mean of all the values, walls included. */
  public double boxMean() {
    return schedule.meanAt(time);
  }

  public Cost cost() {
    return cost;
  }

  /** The field's greatest distance from its mean. */
  public double spread() {
    measureSpread();
    return spread;
  }

  public double variance() {
    measureSpread();
    return variance;
  }

  private void measureSpread() {
    if (!Double.isNaN(variance)) {
      return;
    }
    double mean = boxMean();
    double furthest = 0;
    double squares = 0;
    for (double value : values) {
      double distance = Math.abs(value - mean);
      if (distance > furthest) {
        furthest = distance;
      }
      squares += distance * distance;
    }
    spread = furthest;
    variance = squares / values.length;
  }

  /**
   * A token that is replaced whenever the buffer is filled again. Caches of its analysis compare
   * it.
   */
  public Object version() {
    return version;
  }

  public double[] values() {
    return values;
  }

  /** In three dimensions, the slice at this fraction of the height; in fewer, the whole field. */
  public double[] plane(double slice) {
    if (grid.dimension() < 3) {
      return values;
    }
    CubicWeights along = new CubicWeights(1, slice * grid.count(2), 1, grid.count(2));
    double[] plane = new double[grid.planeCells()];
    for (int tap = 0; tap < along.width(); tap++) {
      int start = along.source(0, tap) * plane.length;
      for (int cell = 0; cell < plane.length; cell++) {
        plane[cell] += along.weight(0, tap) * values[start + cell];
      }
    }
    return plane;
  }

  /** The density at a place, as a magnified picture shows it. */
  public double valueAt(double x, double y, double z) {
    return valueAt(values, x, y, z);
  }

  /** The same for any other number that is known at each cell. */
  public double valueAt(double[] cells, double x, double y, double z) {
    CubicWeights across = new CubicWeights(1, x / grid.spacing(0), 1, grid.count(0));
    CubicWeights up = new CubicWeights(1, y / grid.spacing(1), 1, grid.count(1));
    CubicWeights through = new CubicWeights(1, z / grid.spacing(2), 1, grid.count(2));
    double sum = 0;
    for (int k = 0; k < through.width(); k++) {
      for (int j = 0; j < up.width(); j++) {
        int row = through.source(0, k) * grid.count(1) + up.source(0, j);
        double inRow = across.apply(0, cells, row * grid.count(0));
        sum += through.weight(0, k) * up.weight(0, j) * inRow;
      }
    }
    return sum;
  }
}
