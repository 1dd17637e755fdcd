package pfclab.simulation;

import java.util.Arrays;
import java.util.function.Consumer;
import pfclab.model.Lattice;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Change;
import pfclab.scenario.Coefficients;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.Settings;
import pfclab.scenario.Zone;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Deformation;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.stepping.Levels;
import pfclab.text.Decimal;

/** Makes the first state, and the state after each edit. */
final class EditApplier {
  private final FourierTransform transform;
  private final Diagnostics diagnostics;
  private final PatchPainter painter;

  private final Grid grid;
  private final Consumer<String> warnings;

  EditApplier(
      Scenario scenario,
      FourierTransform transform,
      Diagnostics diagnostics,
      Consumer<String> warnings) {
    grid = scenario.grid();
    this.warnings = warnings;
    this.transform = transform;
    this.diagnostics = diagnostics;
    painter = new PatchPainter(scenario.grid(), scenario.randomSeed());
  }

  /** The state before any edit. */
  SolverState start(Scenario scenario, SpectralField buffer) {
    Settings settings = scenario.settings();
    double[] values = buffer.values();
    scenario
        .startField()
        .ifPresentOrElse(
            field -> field.copyTo(0, values),
            () -> Arrays.fill(values, settings.get(Parameter.MEAN)));
    Bicrystal.of(scenario.grid(), settings)
        .ifPresent(bicrystal -> paint(bicrystal, scenario, values));
    double amplitude = settings.get(Parameter.NOISE);
    if (amplitude > 0) {
      CellNoise noise = new CellNoise(scenario.randomSeed(), CellNoise.BACKGROUND);
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] += amplitude * noise.at(cell);
      }
    }
    double mean =
        amplitude == 0 && settings.has(Parameter.MEAN)
            ? settings.get(Parameter.MEAN)
            : meanOf(values);
    transform.forward(values, buffer.spectrum());
    Schedule schedule = Schedule.startingWith(settings, mean);
    return new SolverState(
        Levels.startingAt(0, buffer),
        0,
        schedule,
        scenario.scheme(),
        0,
        new SolverState.Restart(0, 0),
        diagnostics.atStart(buffer, schedule, schedule.coefficientsAt(0)));
  }

  private void paint(Bicrystal bicrystal, Scenario scenario, double[] values) {
    Settings settings = scenario.settings();
    double wavenumber = Lattice.SPACING / bicrystal.spacingIn(scenario.grid(), settings);
    for (Patch slab : bicrystal.slabsIn(scenario.grid())) {
      painter.paint(
          slab,
          wavenumber,
          settings.get(Parameter.EPSILON),
          settings.get(Parameter.MEAN),
          Deformation.NONE,
          values);
    }
  }

  /** A ramp, a step control or the move of a zone leaves the field and its history alone. */
  static SolverState steer(SolverState state, Edit change) {
    return new SolverState(
        state.levels(),
        state.proposal(),
        state.schedule().after(change),
        state.scheme(),
        state.editsApplied() + 1,
        state.restart(),
        state.totals());
  }

  /** A jump makes a new level at the same time, with no history. */
  SolverState jump(SolverState state, Edit edit, SpectralField buffer) {
    double time = state.time();
    double[] values = buffer.values();
    System.arraycopy(state.levels().field().values(), 0, values, 0, values.length);
    Schedule schedule = state.schedule().after(edit);

    double mean = state.totals().mean();
    if (edit instanceof Placed placed) {
      if (put(placed, state, values)) {
        double before = mean;
        mean = meanOf(values);
        schedule =
            schedule.with(
                placed instanceof Zone
                    ? schedule.mean().afterWall(placed.id(), time, before, mean)
                    : schedule.mean().afterSeed(time, before, mean));
      }
    } else if (edit instanceof Change change
        && change.parameter() == Parameter.MEAN
        && change.isJump()) {
      double shift = schedule.meanAt(time) - mean;
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] += shift;
      }
      mean = schedule.meanAt(time);
    }
    transform.forward(values, buffer.spectrum());
    Levels levels = Levels.startingAt(time, buffer);
    Coefficients now = schedule.coefficientsAt(time).with(Parameter.MEAN, mean);
    SolverState.Totals totals =
        time == 0
            ? diagnostics.atStart(buffer, schedule, now)
            : diagnostics.afterJump(state.totals(), levels, schedule, now);
    return new SolverState(
        levels,
        state.proposal(),
        schedule,
        edit instanceof SchemeChange change ? change.scheme() : state.scheme(),
        state.editsApplied() + 1,
        new SolverState.Restart(time, state.row().step()),
        totals);
  }

  /** Tells whether the mass may have changed. */
  private boolean put(Placed placed, SolverState state, double[] values) {
    double time = state.time();
    Schedule before = state.schedule();
    double mean = Walls.meanOutside(before, time, grid, values).orElse(state.totals().mean());
    if (placed instanceof Patch patch) {
      Deformation deformation = before.deformationAt(time);
      if (patch.kind() == Patch.Kind.DISLOCATIONS) {
        DislocationPair.of(patch, grid, deformation, values)
            .ifPresentOrElse(
                pair -> pair.putInto(values, transform, patch.keepMass()),
                () ->
                    warnings.accept(
                        patch.name()
                            + ", at t = "
                            + Decimal.rounded(time, 6)
                            + ", did nothing: "
                            + DislocationPair.NO_CRYSTAL
                            + "."));
      } else {
        painter.paint(patch, 1, before.valueAt(Parameter.EPSILON, time), mean, deformation, values);
      }
      return !patch.keepMass();
    }
    if (placed instanceof Zone zone && zone.kind() == Zone.Kind.WALL) {
      Walls.fill(zone, before.freeEnergyAt(time), mean, grid, values);
      return true;
    }
    return false;
  }

  private static double meanOf(double[] values) {
    return CompensatedSum.of(values) / values.length;
  }
}
