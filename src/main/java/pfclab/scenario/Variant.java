package pfclab.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import pfclab.text.Decimal;

/**
 * Another run to set beside a scenario: the same box, seeds and edits, with some other settings.
 *
 * @param adaptive whether it drops the scenario's uniform step
 */
public record Variant(
    Optional<SchemeName> scheme,
    OptionalLong randomSeed,
    boolean adaptive,
    Map<Parameter, Double> settings) {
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
    if (adaptive && settings.containsKey(Parameter.TAU)) {
      throw new InvalidValueException(
          "variant.adaptive", "true", "cannot be given together with tau");
    }
  }

  /** A start from a file has its own mean, so a variant's is then passed over. */
  public Scenario of(Scenario first) {
    Settings changed =
        (adaptive ? first.settings().without(Parameter.TAU) : first.settings()).with(settings);
    return new Scenario(
        first.grid(),
        first.startField(),
        randomSeed.orElse(first.randomSeed()),
        scheme.orElse(first.scheme()),
        first.startField().isPresent() ? changed.without(Parameter.MEAN) : changed,
        first.timeline());
  }

  /** A name for each run, from what sets it apart. */
  public static List<String> namesOf(List<Scenario> runs) {
    List<Function<Scenario, String>> traits = new ArrayList<>(List.of(run -> run.scheme().name()));
    SETTINGS.forEach(parameter -> traits.add(run -> describe(parameter, run.settings())));
    traits.add(run -> "random seed " + run.randomSeed());
    traits.removeIf(trait -> runs.stream().map(trait).distinct().count() == 1);
    List<String> names = new ArrayList<>();
    for (Scenario run : runs) {
      String name = String.join(", ", traits.stream().map(trait -> trait.apply(run)).toList());
      names.add(name.isEmpty() ? "Run " + (names.size() + 1) : name);
    }
    return names;
  }

  private static String describe(Parameter parameter, Settings settings) {
    String name = parameter.key().replace("epsilon", "ε").replace("tau", "τ").replace('_', ' ');
    if (parameter == Parameter.ERROR && settings.get(parameter) == 0) {
      return "Algorithm 1";
    }
    if (!settings.has(parameter)) {
      return parameter == Parameter.TAU ? "adaptive" : "usual " + name;
    }
    return name + " = " + Decimal.exact(settings.get(parameter)).replaceFirst("^-", "−");
  }
}
