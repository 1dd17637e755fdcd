package pfclab.scenario;

import pfclab.model.Material;
import pfclab.spectral.Grid;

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

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.scheme(this);
  }

  @Override
  public Schedule actOn(Schedule schedule) {
    return schedule;
  }

  @Override
  public SchemeChange carried(Grid from, Grid other) {
    return this;
  }

  @Override
  public void checkFits(Grid grid) {}

  @Override
  public boolean movesTheMean(Timeline timeline) {
    return false;
  }

  @Override
  public boolean isPartOfTheStart() {
    return false;
  }

  @Override
  public void checkSuits(Material material) {
    scheme.checkSuits(material);
  }
}
