package pfclab.scenario;

/** Goes on with another scheme, which starts with no history. */
public record SchemeChange(double at, Edit.Origin origin, SchemeName scheme) implements Edit {
  public SchemeChange {
    at = Quantity.AT.check(at);
  }

  @Override
  public boolean isJump() {
    return true;
  }

  @Override
  public SchemeChange withOrigin(Origin maker) {
    return new SchemeChange(at, maker, scheme);
  }

  @Override
  public SchemeChange movedTo(double time) {
    return new SchemeChange(time, origin, scheme);
  }

  @Override
  public String name() {
    return "Scheme → " + scheme;
  }
}
