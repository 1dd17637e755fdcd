package pfclab.scenario;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * How far a run's box is ever deformed, and its crystal strained.
 *
 * @param main the parameter of {@link Parameter#OF_THE_LOAD} that goes furthest, if any leaves 0
 * @param largestStrain how far that one goes
 * @param largestMisfit how far a substrate strains the crystal on it
 * @param room how many times its own size the box may take, along either axis
 */
public record Load(
    Optional<Parameter> main, double largestStrain, double largestMisfit, double room) {
  public static final Load NONE = new Load(Optional.empty(), 0, 0, 1);

  public static Load of(Scenario run) {
    ToDoubleFunction<Parameter> reach =
        parameter -> run.valuesOf(parameter).map(Math::abs).max().orElse(0);
    Parameter main = Collections.max(Parameter.OF_THE_LOAD, Comparator.comparingDouble(reach));
    double misfit =
        run.timeline().zones().stream()
            .mapToDouble(zone -> Math.abs(zone.misfit()))
            .max()
            .orElse(0);
    if (reach.applyAsDouble(main) == 0) {
      return new Load(Optional.empty(), 0, misfit, 1);
    }
    Deformation widest = widest(run);
    Grid grid = run.grid();
    return new Load(
        Optional.of(main),
        reach.applyAsDouble(main),
        misfit,
        Math.max(1, Math.max(widest.xOf(1, grid.length(1) / grid.length(0)), widest.yOf(1))));
  }

  static Deformation widest(Scenario run) {
    return new Deformation(
        run.valuesOf(Parameter.STRETCH_X).max().orElse(0),
        run.valuesOf(Parameter.STRETCH_Y).max().orElse(0),
        run.valuesOf(Parameter.SHEAR).map(Math::abs).max().orElse(0));
  }

  public static void checkPlane(Grid grid, Parameter parameter, double value) {
    if (value != 0 && grid.dimension() != 2 && Parameter.OF_THE_LOAD.contains(parameter)) {
      throw new InvalidValueException(
          parameter.path(), Decimal.exact(value), "needs a box of two dimensions");
    }
  }
}
