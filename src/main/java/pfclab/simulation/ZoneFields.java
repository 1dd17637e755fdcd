package pfclab.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.LocalTerms;
import pfclab.model.Material;
import pfclab.model.OneMode;
import pfclab.model.RelaxedCrystal;
import pfclab.model.SeedWaves;
import pfclab.model.Wave;
import pfclab.model.WavePattern;
import pfclab.scenario.Schedule;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneCourse;
import pfclab.spectral.Grid;

/**
 * Turns the zones in force into {@link LocalTerms}. It weighs again only those that have moved, and
 * serves one thread at a time.
 */
public final class ZoneFields {
  /** The sum of some zones' terms. An array is empty until a zone needs it. */
  private static final class Sum {
    double[] heat = {};
    double[] potential = {};
    boolean[] rows = {};
    List<Zone> zones = List.of();
  }

  private final Grid grid;
  private final Sum still = new Sum();
  private final Sum all = new Sum();
  private double[] distances = {};
  private double sign;
  private Material material = Material.PAPER;

  public ZoneFields(Grid grid) {
    this.grid = grid;
  }

  /** Valid until the next call. */
  public LocalTerms at(Schedule schedule, double time) {
    if (schedule.zones().isEmpty()) {
      return LocalTerms.NONE;
    }
    // Atoms are minima of φ at a mean of zero or more, and maxima below.
    double wantedSign = schedule.meanAt(time) >= 0 ? 1 : -1;
    List<Zone> resting =
        schedule.zones().stream()
            .filter(course -> !course.hasMoved())
            .map(ZoneCourse::zone)
            .toList();
    List<Zone> moved =
        schedule.zones().stream()
            .filter(ZoneCourse::hasMoved)
            .map(course -> course.at(time, grid))
            .toList();
    boolean stale =
        wantedSign != sign || schedule.material() != material || !resting.equals(still.zones);
    sign = wantedSign;
    material = schedule.material();
    if (stale) {
      weigh(resting, new Sum(), still);
    }
    if (moved.isEmpty()) {
      all.zones = moved;
    } else if (stale || !moved.equals(all.zones)) {
      weigh(moved, still, all);
    }
    Sum sum = moved.isEmpty() ? still : all;
    DoubleSummaryStatistics heats =
        schedule.zones().stream()
            .map(ZoneCourse::zone)
            .mapToDouble(this::heatOf)
            .summaryStatistics();
    return new LocalTerms(
        sum.heat,
        sum.potential,
        sum.rows,
        Math.min(0, heats.getMin()),
        Math.max(0, heats.getMax()));
  }

  private void weigh(List<Zone> zones, Sum base, Sum sum) {
    sum.zones = zones;
    sum.heat =
        startedFrom(
            base.heat,
            sum.heat,
            sum.rows,
            base.rows,
            zones.stream().anyMatch(zone -> zone.kind() == Zone.Kind.HEAT || heatOf(zone) != 0));
    sum.potential =
        startedFrom(
            base.potential,
            sum.potential,
            sum.rows,
            base.rows,
            zones.stream().anyMatch(zone -> zone.kind() != Zone.Kind.HEAT));
    sum.rows = Arrays.copyOf(base.rows, grid.cells() / grid.count(0));
    for (Zone zone : zones) {
      switch (zone.kind()) {
        case HEAT -> add(zone, zone.strength(), sum.heat, sum.rows);
        case WALL -> {
          add(zone, -sign * zone.strength(), sum.potential, sum.rows);
          if (heatOf(zone) != 0) {
            add(zone, heatOf(zone), sum.heat, sum.rows);
          }
        }
        case SUBSTRATE -> add(zone, sign * zone.strength(), sum.potential, sum.rows);
      }
    }
  }

  private double heatOf(Zone zone) {
    return switch (zone.kind()) {
      case HEAT -> zone.strength();
      case WALL -> Walls.heatOf(zone, material);
      case SUBSTRATE -> 0;
    };
  }

  /** Only the rows that the buffer or the base has in use need to be written. */
  private double[] startedFrom(
      double[] base, double[] buffer, boolean[] used, boolean[] ofTheBase, boolean needed) {
    if (!needed && base.length == 0) {
      return base;
    }
    double[] own = buffer.length == 0 ? new double[grid.cells()] : buffer;
    int nx = grid.count(0);
    for (int row = 0; row < Math.max(used.length, ofTheBase.length); row++) {
      if (base.length > 0 && ofTheBase[row]) {
        System.arraycopy(base, row * nx, own, row * nx, nx);
      } else if (row < used.length && used[row]) {
        Arrays.fill(own, row * nx, (row + 1) * nx, 0);
      }
    }
    return own;
  }

  private void add(Zone zone, double height, double[] sum, boolean[] rows) {
    distances = distances.length == 0 ? new double[grid.cells()] : distances;
    SignedDistance.measure(grid, zone.region(), distances);
    WavePattern pattern = zone.kind() == Zone.Kind.SUBSTRATE ? patternOf(zone) : null;
    int nx = grid.count(0);
    double[] profile = new double[nx];
    Arrays.fill(profile, 1);
    double[] weights = new double[nx];
    boolean reached = false;
    for (int row = 0, start = 0; start < sum.length; row++, start += nx) {
      // Most rows of a band, and all that a small zone misses, are like the last.
      if (row == 0 || !Arrays.equals(distances, start, start + nx, distances, start - nx, start)) {
        reached = false;
        for (int i = 0; i < nx; i++) {
          weights[i] =
              i > 0 && distances[start + i] == distances[start + i - 1]
                  ? weights[i - 1]
                  : height * EdgeWeight.at(distances[start + i]);
          reached |= weights[i] != 0;
        }
      }
      if (reached) {
        rows[row] = true;
        if (pattern != null) {
          pattern.fillRow(row, profile);
        }
        for (int i = 0; i < nx; i++) {
          sum[start + i] += profile[i] * weights[i];
        }
      }
    }
  }

  /**
   * Returns Σcos(q·r) over the longest waves of the material's lattice, at the substrate's angle
   * and misfit.
   */
  private WavePattern patternOf(Zone substrate) {
    double turn = StrictMath.toRadians(grid.dimension() == 1 ? 90 : substrate.angle());
    double scale = (1 + substrate.misfit()) * naturalWavenumber();
    double cos = scale * StrictMath.cos(turn);
    double sin = scale * StrictMath.sin(turn);
    List<Wave> waves = new ArrayList<>();
    for (Wave wave :
        OneMode.of(material, grid.dimension())
            .map(OneMode::waves)
            .orElseGet(() -> SeedWaves.longestOf(material.latticeIn(grid.dimension())))) {
      Vector3D k = wave.k();
      waves.add(
          wave.along(
              new Vector3D(
                  cos * k.getX() - sin * k.getY(),
                  sin * k.getX() + cos * k.getY(),
                  scale * k.getZ())));
    }
    return new WavePattern(waves, grid, substrate.region().center().vector());
  }

  /**
   * Returns the |k| of a substrate with no misfit. It is 1 in the paper's material. In another it
   * is that of the crystal which the material's recipe grows, and which may lie between two rings.
   */
  private double naturalWavenumber() {
    Material.Recipe recipe = material.recipeIn(grid.dimension());
    return material.isCoveredByThePaper()
        ? 1
        : recipe.lattice().spacing()
            / RelaxedCrystal.spacingAt(
                recipe.lattice(),
                material.energy(recipe.epsilon(), recipe.modePenalty()),
                recipe.mean());
  }
}
