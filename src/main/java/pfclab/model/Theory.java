package pfclab.model;

import java.util.List;
import java.util.Optional;

/**
 * What the relaxed cells say of some conditions.
 *
 * @param crystals the periodic lattices that last at the mean, the lowest energy first
 * @param diagram empty where a quasicrystal would make it false
 */
public record Theory(
    Conditions conditions, List<RelaxedCrystal> crystals, Optional<PhaseDiagram> diagram) {
  public static final String WHY_NO_DIAGRAM =
      "This material has no phase diagram here. It forms a quasicrystal, which never repeats, so there is no cell to relax. A diagram of its periodic lattices alone would be false.";

  /** It takes some tenths of a second in three dimensions, unless only the mean is new. */
  public static Theory at(Conditions conditions) {
    PhaseDiagram periodic = PhaseDiagram.of(conditions);
    return new Theory(
        conditions,
        periodic.crystalsAt(conditions.mean()),
        Optional.of(periodic).filter(any -> conditions.hasAPhaseDiagram()));
  }

  /** Returns the stable phase, or the two that coexist. It is empty if there is no diagram. */
  public List<PhaseDiagram.Share> phases() {
    return diagram.map(known -> known.equilibriumAt(conditions.mean())).orElse(List.of());
  }
}
