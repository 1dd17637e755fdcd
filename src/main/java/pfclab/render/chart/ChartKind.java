package pfclab.render.chart;

import java.util.List;

/** The charts that can be drawn of a run, named as on the command line. */
public enum ChartKind {
  ENERGY,
  MASS,
  STEP,
  RATIO;

  public static final List<ChartKind> USUAL = List.of(ENERGY, MASS, STEP);
}
