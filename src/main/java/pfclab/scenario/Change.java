package pfclab.scenario;

import pfclab.text.Typeset;

/**
 * Takes a steerable parameter to a new value, at once or by a linear ramp.
 *
 * @param continues whether it is of the same drag as its parameter's last change. That never alters
 *     the run
 */
public record Change(
    double at,
    Edit.Origin origin,
    Parameter parameter,
    double value,
    double over,
    boolean continues)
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
    this(at, origin, parameter, value, over, false);
  }

  @Override
  public Change movedTo(double time) {
    return new Change(time, origin, parameter, value, over, continues);
  }

  @Override
  public boolean isJump() {
    return over == 0 && changesTheEquation();
  }

  @Override
  public Change withOrigin(Origin maker) {
    return new Change(at, maker, parameter, value, over, continues);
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
    return parameter.label() + " → " + Typeset.number(value, 4);
  }
}
