package pfclab.scenario;

/** Takes a steerable parameter to a new value, at once or by a linear ramp. */
public record Change(double at, Edit.Origin origin, Parameter parameter, double value, double over)
    implements Edit {
  public Change {
    if (!parameter.isSteerable()) {
      throw new IllegalArgumentException(parameter.path() + " cannot change during a run");
    }
    at = Quantity.AT.check(at);
    value = parameter.check(value);
    over = Quantity.OVER.check(over);
  }

  @Override
  public boolean isJump() {
    return over == 0 && changesTheEquation();
  }

  @Override
  public Change withOrigin(Origin maker) {
    return new Change(at, maker, parameter, value, over);
  }

  public boolean changesTheEquation() {
    return parameter.role() == Parameter.Role.EQUATION;
  }

  boolean boundsTheStep() {
    return parameter == Parameter.TAU_MIN || parameter == Parameter.TAU_MAX;
  }
}
