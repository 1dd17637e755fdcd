package pfclab.model;

import java.util.List;

/** The uniform states of the one-mode theory. */
public enum Phase {
  LIQUID,
  STRIPES,
  TRIANGLES,
  BCC;

  static List<Phase> inDimension(int dimension) {
    return List.of(values()).subList(0, dimension + 1);
  }

  double energy(double epsilon, double mean) {
    return Material.PAPER.energy(epsilon, 0).liquidEnergy(mean)
        + switch (this) {
          case LIQUID -> 0;
          case STRIPES -> OneMode.STRIPES.excessEnergy(epsilon, mean);
          case TRIANGLES -> OneMode.TRIANGULAR.excessEnergy(epsilon, mean);
          case BCC -> OneMode.BCC.excessEnergy(epsilon, mean);
        };
  }
}
