package pfclab.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.model.Material;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/**
 * Another run to set beside a scenario: the same box, seeds and edits, with some other settings.
 *
 * @param adaptive whether it drops the scenario's uniform step
 * @param without the ids of the seeds that it leaves out
 */
public record Variant(
    Optional<Material> material,
    Optional<SchemeName> scheme,
    OptionalLong randomSeed,
    boolean adaptive,
    Map<Parameter, Double> settings,
    Set<Integer> without) {
  public static final int MOST = 2;

  /** The settings that may differ. Both runs end together. */
  public static final List<Parameter> SETTINGS =
      Stream.of(Parameter.values())
          .filter(
              setting ->
                  setting.role() != Parameter.Role.END && setting.role() != Parameter.Role.BOX)
          .toList();

  public Variant {
    settings = Map.copyOf(settings);
    without = Set.copyOf(without);
    if (adaptive && settings.containsKey(Parameter.TAU)) {
      throw new InvalidValueException(
          "variant.adaptive", "true", "cannot be given together with tau");
    }
  }

  public Variant(
      Optional<SchemeName> scheme,
      OptionalLong randomSeed,
      boolean adaptive,
      Map<Parameter, Double> settings) {
    this(Optional.empty(), scheme, randomSeed, adaptive, settings, Set.of());
  }

  /**
   * A start from a file has its own mean, so a variant's is then passed over. So is the first run's
   * mode penalty, in a material that has none.
   */
  public Scenario of(Scenario first) {
    Material own = material.orElse(first.material());
    if (own != first.material() && first.settings().has(Parameter.BICRYSTAL)) {
      throw new InvalidValueException(
          "variant.material",
          Spelling.of(own),
          "cannot differ in a bicrystal, whose box fits only one lattice");
    }
    Settings changed =
        (adaptive ? first.settings().without(Parameter.TAU) : first.settings())
            .with(own)
            .with(settings);
    Timeline edits = own == first.material() ? first.timeline() : first.timeline().suitedTo(own);
    return new Scenario(
        first.grid(),
        first.startField(),
        randomSeed.orElse(first.randomSeed()),
        scheme.orElse(first.scheme()),
        first.startField().isPresent() ? changed.without(Parameter.MEAN) : changed,
        without.isEmpty()
            ? edits
            : edits.keeping(
                edit -> !(edit instanceof Patch patch && without.contains(patch.id()))));
  }

  public boolean changesTheStepping() {
    return scheme.isPresent()
        || adaptive
        || settings.keySet().stream()
            .anyMatch(parameter -> parameter.role() == Parameter.Role.STEP_CONTROL);
  }

  /**
   * A name for each run, from what set it apart at the start, with the values in force at a time.
   */
  public static List<String> namesOf(List<Scenario> runs, double time) {
    return namesOf(runs, run -> traitsOf(run, run.schemeAt(time), run.valuesAt(time)));
  }

  /** Returns a name for each run, from what sets it apart before any edit has acted. */
  public static List<String> startingNamesOf(List<Scenario> runs) {
    return namesOf(runs, Variant::startingTraitsOf);
  }

  private static List<String> startingTraitsOf(Scenario run) {
    return traitsOf(run, run.scheme(), run.settings().values());
  }

  private static List<String> namesOf(
      List<Scenario> runs, Function<Scenario, List<String>> traitsNow) {
    List<List<String>> atFirst = runs.stream().map(Variant::startingTraitsOf).toList();
    List<String> names = new ArrayList<>();
    for (Scenario run : runs) {
      List<String> first = atFirst.get(names.size());
      List<String> now = traitsNow.apply(run);
      String name =
          IntStream.range(0, first.size())
              .filter(
                  trait ->
                      !first.get(trait).isEmpty()
                          && atFirst.stream()
                                  .map(traits -> traits.get(trait))
                                  .filter(text -> !text.isEmpty())
                                  .distinct()
                                  .count()
                              > 1)
              .mapToObj(
                  trait ->
                      now.get(trait)
                          + (now.get(trait).equals(first.get(trait))
                              ? ""
                              : " (was " + first.get(trait).replaceFirst(".* = ", "") + ")"))
              .collect(Collectors.joining(", "));
      name =
          Stream.concat(Stream.of(name).filter(text -> !text.isEmpty()), seedsApart(run, runs))
              .collect(Collectors.joining(", "));
      names.add(name.isEmpty() ? "Run " + (names.size() + 1) : name);
    }
    return names;
  }

  /** Whether it has each seed that some of the runs lack. */
  private static Stream<String> seedsApart(Scenario run, List<Scenario> runs) {
    List<Set<Patch>> seeds =
        runs.stream().map(each -> Set.copyOf(each.timeline().patches())).toList();
    return runs.get(0).timeline().patches().stream()
        .filter(seed -> seeds.stream().anyMatch(own -> !own.contains(seed)))
        .map(seed -> (run.timeline().edits().contains(seed) ? "with " : "without ") + seed.name());
  }

  /** A setting that has no meaning for the run's material gives an empty trait. */
  private static List<String> traitsOf(
      Scenario run, SchemeName scheme, Map<Parameter, Double> values) {
    return Stream.of(
            Stream.of(Spelling.of(run.material()) + " material", scheme.name()),
            SETTINGS.stream()
                .map(
                    parameter ->
                        parameter.suits(run.material())
                            ? describe(parameter, values.get(parameter))
                            : ""),
            Stream.of("random seed " + run.randomSeed()))
        .flatMap(traits -> traits)
        .toList();
  }

  private static String describe(Parameter parameter, @Nullable Double value) {
    String name = parameter.key().replace("epsilon", "ε").replace("tau", "τ").replace('_', ' ');

    if (value == null) {
      return parameter == Parameter.TAU ? "adaptive" : "usual " + name;
    }
    if (parameter == Parameter.ERROR && value == 0) {
      return "Algorithm 1";
    }
    return name + " = " + Decimal.exact(value).replaceFirst("^-", "−");
  }
}
