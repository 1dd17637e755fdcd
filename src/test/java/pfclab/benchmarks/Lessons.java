package pfclab.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs the long lessons at full size, and checks what their notes claim. It exits with 1 if a claim
 * fails.
 */
public final class Lessons {
  private static final List<String> RANDOM_SEEDS =
      IntStream.rangeClosed(1, 8).mapToObj(seed -> "initial.random_seed=" + seed).toList();

  private Lessons() {}

  /** The arguments, if any, name the groups of lessons to check. */
  public static void main(String[] arguments) {
    GrowthClaims growth = new GrowthClaims();
    LoadClaims load = new LoadClaims();
    CrystalClaims crystals = new CrystalClaims();
    SpaceClaims space = new SpaceClaims();
    Map<String, Runnable> groups = new LinkedHashMap<>();
    groups.put("coexistence", growth::coexistence);
    groups.put("zone-melting", growth::zoneMelting);
    groups.put("load", load::load);
    groups.put("shapes", growth::shapes);
    groups.put("crystals", crystals::otherCrystals);
    groups.put("space", space::inSpace);
    groups.put("chance", () -> RANDOM_SEEDS.forEach(growth::byChance));
    groups.put("grain-growth", () -> RANDOM_SEEDS.forEach(growth::grainGrowth));
    for (String name : arguments.length > 0 ? List.of(arguments) : groups.keySet()) {
      Objects.requireNonNull(groups.get(name), () -> "The groups are " + groups.keySet()).run();
    }
    System.exit(Stream.of(growth, load, crystals, space).anyMatch(Claims::failed) ? 1 : 0);
  }
}
