package pfclab.simulation;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import pfclab.model.Material;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Change;
import pfclab.scenario.Coefficients;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneEvent;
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
  private final Material material;
  private final Consumer<String> warnings;

  EditApplier(
      Scenario scenario,
      FourierTransform transform,
      Diagnostics diagnostics,
      Consumer<String> warnings) {
    grid = scenario.grid();
    material = scenario.material();
    this.warnings = warnings;
    this.transform = transform;
    this.diagnostics = diagnostics;
    painter = new PatchPainter(scenario);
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
        0,
        schedule,
        scenario.scheme(),
        0,
        new SolverState.Restart(0, 0),
        diagnostics.atStart(buffer, schedule, schedule.coefficientsAt(0)));
  }

  private void paint(Bicrystal bicrystal, Scenario scenario, double[] values) {
    Settings settings = scenario.settings();
    double spacing = bicrystal.spacingIn(scenario.grid(), settings);
    for (Patch slab : bicrystal.slabsIn(scenario.grid())) {
      painter.paint(
          slab,
          OptionalDouble.of(spacing),
          settings.freeEnergy(),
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
        state.missedSquare(),
        change.actOn(state.schedule()),
        state.scheme(),
        state.editsApplied() + 1,
        state.restart(),
        state.totals());
  }

  /**
   * A jump makes a new level at the same time, with no history.
   *
   * @param seen whether anything but another jump reads the level. If not, it gets neither a
   *     spectrum nor a row of its own
   */
  SolverState jump(SolverState state, Edit edit, SpectralField buffer, boolean seen) {
    double time = state.time();
    double[] values = buffer.values();
    System.arraycopy(state.levels().field().values(), 0, values, 0, values.length);
    Outcome outcome = edit.accept(new Jump(state, edit.actOn(state.schedule()), values));
    Schedule schedule = outcome.schedule();
    Levels levels = Levels.startingAt(time, buffer);
    Coefficients now = schedule.coefficientsAt(time).with(Parameter.MEAN, outcome.boxMean());
    SolverState.Totals totals = state.totals().with(now);
    if (seen) {
      transform.forward(values, buffer.spectrum());
      totals =
          time == 0
              ? diagnostics.atStart(buffer, schedule, now)
              : diagnostics.afterJump(state.totals(), levels, schedule, now);
    }
    return new SolverState(
        levels,
        state.proposal(),
        0,
        schedule,
        outcome.scheme(),
        state.editsApplied() + 1,
        new SolverState.Restart(time, state.row().step()),
        totals);
  }

  /** What a jump leaves in force, besides the field. */
  private record Outcome(Schedule schedule, double boxMean, SchemeName scheme) {}

  /** Makes one edit in a copy of a state's field. */
  private final class Jump implements Edit.Visitor<Outcome> {
    private final SolverState state;
    private final Schedule schedule;
    private final double[] values;
    private final double time;
    private final double boxMean;

    /** The schedule already has the edit. */
    Jump(SolverState state, Schedule schedule, double[] values) {
      this.state = state;
      this.schedule = schedule;
      this.values = values;
      time = state.time();
      boxMean = state.totals().mean();
    }

    @Override
    public Outcome patch(Patch patch) {
      Deformation deformation = schedule.deformationAt(time);
      if (patch.isAPair()) {
        DislocationPair.of(patch, material, grid, deformation, values)
            .ifPresentOrElse(
                pair -> pair.putInto(values, transform, patch.keepMass()),
                () ->
                    warnings.accept(
                        "%s, at t = %s, did nothing: %s."
                            .formatted(
                                patch.name(),
                                Decimal.rounded(time, 6),
                                DislocationPair.NO_CRYSTAL)));
      } else {
        painter.paint(
            patch,
            OptionalDouble.empty(),
            schedule.freeEnergyAt(time),
            meanOutsideWalls(),
            deformation,
            values);
      }
      if (patch.keepMass()) {
        return withTheSameMass();
      }
      double after = meanOf(values);
      return new Outcome(
          schedule.with(schedule.mean().afterSeed(time, boxMean, after)), after, state.scheme());
    }

    @Override
    public Outcome zone(Zone zone) {
      if (!zone.isAWall()) {
        return withTheSameMass();
      }
      Walls.fill(zone, material, schedule.freeEnergyAt(time), meanOutsideWalls(), grid, values);
      double after = meanOf(values);
      return new Outcome(
          schedule.with(schedule.mean().afterWall(zone.id(), time, boxMean, after)),
          after,
          state.scheme());
    }

    @Override
    public Outcome move(ZoneEvent.Move move) {
      return withTheSameMass();
    }

    @Override
    public Outcome end(ZoneEvent.End end) {
      return withTheSameMass();
    }

    @Override
    public Outcome change(Change change) {
      if (change.parameter() != Parameter.MEAN || !change.isJump()) {
        return withTheSameMass();
      }
      double shift = schedule.meanAt(time) - boxMean;
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] += shift;
      }
      return new Outcome(schedule, schedule.meanAt(time), state.scheme());
    }

    @Override
    public Outcome scheme(SchemeChange change) {
      return new Outcome(schedule, boxMean, change.scheme());
    }

    private Outcome withTheSameMass() {
      return new Outcome(schedule, boxMean, state.scheme());
    }

    private double meanOutsideWalls() {
      return Walls.meanOutside(state.schedule(), time, grid, values).orElse(boxMean);
    }
  }

  private static double meanOf(double[] values) {
    return CompensatedSum.of(values) / values.length;
  }
}
