package pfclab.render.chart;

import java.util.List;
import pfclab.spectral.Grid;

/** The charts that can be drawn of a run, named as on the command line. */
public enum ChartKind {
  ENERGY("Energy"),
  MASS("Mass drift"),
  STEP("Step size"),
  RATIO("Step ratio"),
  SOLID("Solid fraction"),
  GRAINS("Grains"),
  DISLOCATIONS("Dislocations");

  public static final List<ChartKind> USUAL = List.of(ENERGY, MASS, STEP);

  /** Those that need the field to be analysed, which only a plane can be. */
  public static final List<ChartKind> OF_THE_CRYSTAL = List.of(SOLID, GRAINS, DISLOCATIONS);

  private final String label;

  ChartKind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public boolean isOfTheCrystal() {
    return OF_THE_CRYSTAL.contains(this);
  }

  public boolean suits(Grid grid) {
    return grid.dimension() == 2 || !isOfTheCrystal();
  }
}
