package pfclab.scenario;

import java.util.Optional;
import pfclab.model.Material;
import pfclab.spectral.Grid;
import pfclab.text.Typeset;

/**
 * Takes a steerable parameter to a new value, at once or by a linear ramp.
 *
 * @param continues whether it is of the same drag as its parameter's last change. That never alters
 *     the run
 * @param ofTheBox whether a mean is mass/volume, with the fill of the walls: see {@link MeanCourse}
 */
public record Change(
    double at,
    Edit.Origin origin,
    Parameter parameter,
    double value,
    double over,
    boolean continues,
    boolean ofTheBox)
    implements Edit {
  public Change {
    if (!parameter.isSteerable()) {
      throw new IllegalArgumentException(parameter.path() + " cannot change during a run");
    }
    at = Quantity.AT.check(at);
    value = parameter.check(value);
    over = Quantity.OVER.check(over);
  }

  public Change(double at, Edit.Origin origin, Parameter parameter, double value, double over) {
    this(at, origin, parameter, value, over, false, false);
  }

  /** The same change as one even ramp, to this value and of this length. */
  public Change to(double target, double length) {
    return new Change(at, origin, parameter, target, length, false, ofTheBox);
  }

  @Override
  public Change movedTo(double time) {
    return new Change(time, origin, parameter, value, over, continues, ofTheBox);
  }

  @Override
  public boolean isJump() {
    return over == 0 && changesTheEquation();
  }

  @Override
  public Change withOrigin(Origin maker) {
    return new Change(at, maker, parameter, value, over, continues, ofTheBox);
  }

  public boolean changesTheEquation() {
    return parameter.role() == Parameter.Role.EQUATION;
  }

  boolean boundsTheStep() {
    return parameter == Parameter.TAU_MIN || parameter == Parameter.TAU_MAX;
  }

  @Override
  public double until() {
    return at + over;
  }

  @Override
  public String name() {
    return (ofTheBox ? "Mean with the walls" : parameter.label())
        + " → "
        + Typeset.number(value, 4);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.change(this);
  }

  @Override
  public Schedule actOn(Schedule schedule) {
    return schedule.changedBy(this);
  }

  @Override
  public Change carried(Grid from, Grid other) {
    return this;
  }

  @Override
  public void checkFits(Grid grid) {
    Load.checkPlane(grid, parameter, value);
  }

  @Override
  public boolean movesTheMean(Timeline timeline) {
    return parameter == Parameter.MEAN;
  }

  @Override
  public boolean isPartOfTheStart() {
    return false;
  }

  @Override
  public Optional<Parameter> steered() {
    return Optional.of(parameter);
  }

  @Override
  public void checkSuits(Material material) {
    Settings.checkSuits(material, parameter, value);
  }
}
