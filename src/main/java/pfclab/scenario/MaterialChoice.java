package pfclab.scenario;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.model.Material;
import pfclab.text.Decimal;
import pfclab.text.Spelling;
import pfclab.text.Typeset;

/** Moves a scenario to another material, with the settings at which that material grows. */
public final class MaterialChoice {
  private MaterialChoice() {}

  /**
   * Returns the scenario with the material's ε, mean, mode penalty and grid. Its box, seeds, zones
   * and script stay, as far as the material can take them. A start from a field keeps its own mean
   * and grid.
   */
  public static Scenario of(Scenario old, Material material) {
    Material.Recipe recipe = material.recipeIn(old.grid().dimension());
    List<Edit> edits =
        old.timeline().suitedTo(material).edits().stream()
            .filter(
                edit -> !(edit instanceof SchemeChange change) || change.scheme().suits(material))
            .map(
                edit ->
                    edit instanceof Patch seed && isTooSmall(seed, old.recipe(), recipe)
                        ? seed.withRegion(seed.region().withSize(List.of(recipe.seedSize())))
                        : edit)
            .toList();
    return new Scenario(
        old.startField().isPresent() ? old.grid() : GridChoice.gridFor(material, old.grid().size()),
        old.startField(),
        old.randomSeed(),
        old.scheme().suits(material) ? old.scheme() : SchemeName.BDF2,
        withABicrystalThatSuits(old.settings().with(material).with(valuesFor(old, material))),
        new Timeline(edits));
  }

  /** Returns the values of a material's recipe. The mean keeps the sign that it has in a run. */
  public static Map<Parameter, Double> valuesFor(Scenario run, Material material) {
    Material.Recipe recipe = material.recipeIn(run.grid().dimension());
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    values.put(Parameter.EPSILON, recipe.epsilon());
    values.put(Parameter.MODE_PENALTY, recipe.modePenalty());
    if (run.settings().has(Parameter.MEAN)) {
      values.put(
          Parameter.MEAN, run.settings().get(Parameter.MEAN) < 0 ? -recipe.mean() : recipe.mean());
    }
    return values;
  }

  /**
   * Returns a warning if a compared run's material needs larger seeds than the first run gives it.
   */
  public static Optional<String> warningAboutTheSeeds(Scenario first, Scenario compared) {
    Material.Recipe recipe = compared.recipe();
    return compared.timeline().patches().stream()
        .filter(seed -> isTooSmall(seed, first.recipe(), recipe))
        .findAny()
        .map(
            small ->
                "the seeds may melt in the material %s, which needs them %s across."
                    .formatted(Spelling.of(compared.material()), Decimal.exact(recipe.seedSize())));
  }

  private static Settings withABicrystalThatSuits(Settings settings) {
    if (!settings.has(Parameter.BICRYSTAL) || !Bicrystal.suits(settings.material())) {
      return settings.without(Parameter.BICRYSTAL);
    }
    double period = settings.material().latticeIn(2).periodDegrees();
    double degrees = settings.get(Parameter.BICRYSTAL);
    return settings.with(
        Map.of(Parameter.BICRYSTAL, degrees > period ? degrees - period : degrees));
  }

  /** A round or square crystal seed is too small only for a material that needs larger ones. */
  private static boolean isTooSmall(Patch seed, Material.Recipe from, Material.Recipe to) {
    Region region = seed.region();
    return seed.kind() == Patch.Kind.CRYSTAL
        && (region.shape() == Region.Shape.DISK || region.shape() == Region.Shape.SQUARE)
        && to.seedSize() > Math.max(from.seedSize(), region.width(0));
  }

  /** Returns sentences that say what {@link #of} made of a scenario. */
  public static String describe(Scenario old, Scenario next) {
    Settings settings = next.settings();
    List<String> values =
        new ArrayList<>(List.of("ε = " + Typeset.number(settings.get(Parameter.EPSILON), 4)));
    if (next.recipe().modePenalty() > 0) {
      values.add("mode penalty " + Typeset.number(settings.get(Parameter.MODE_PENALTY), 4));
    }
    if (settings.has(Parameter.MEAN)) {
      values.add("mean density " + Typeset.number(settings.get(Parameter.MEAN), 4));
      values.add(
          next.grid().points().stream().map(String::valueOf).collect(Collectors.joining(" × "))
              + " points");
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "%s: restarted with %s."
            .formatted(
                next.material().labelIn(next.grid().dimension()), String.join(", ", values)));
    if (!next.timeline().patches().equals(old.timeline().patches())) {
      sentences.add(
          "Small seeds are now %s across.".formatted(Decimal.exact(next.recipe().seedSize())));
    }
    if (!next.schemes().containsAll(old.schemes())) {
      sentences.add("CNCS is left out, since it is only for the paper's material.");
    }
    if (next.timeline().changes().size() < old.timeline().changes().size()) {
      sentences.add("The changes of the mode penalty are left out.");
    }
    if (Stream.of(Parameter.EPSILON, Parameter.MEAN)
        .anyMatch(each -> !next.timeline().changesOf(each).isEmpty())) {
      sentences.add("The timeline still changes ε or the mean as it did.");
    }
    if (old.settings().has(Parameter.BICRYSTAL) && !settings.has(Parameter.BICRYSTAL)) {
      sentences.add("A quasicrystal cannot start as a bicrystal, so place a seed.");
    }
    return String.join(" ", sentences);
  }
}
