package pfclab.ui.state;

import pfclab.spectral.Grid;

/** The tabs of the panel to the right of the picture. */
public enum SideTab {
  RUN("Run", "The energy, the mass and the step size."),
  CRYSTAL(
      "Crystal",
      "What is measured on the field, such as the solid fraction, the grains and the dislocations."),
  PATTERN("Pattern", "The diffraction pattern, and the density along a line."),
  THEORY("Theory", "The equation, the phase diagram and the growth rate."),
  NOTES("Notes", "What to watch for in this scenario, and what to try.");

  private final String label;
  private final String help;

  SideTab(String label, String help) {
    this.label = label;
    this.help = help;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public boolean suits(Grid grid) {
    return this != PATTERN || grid.dimension() > 1;
  }
}
