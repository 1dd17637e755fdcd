package pfclab.storage;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Variant;

/** A [[variant]]: a run to compare with. */
final class VariantSection {
  static final Form<Variant> FORM = Form.repeated("variant");

  private static final Key<SchemeName> SCHEME =
      FORM.optional("scheme", ValueType.choice(SchemeName.values()), Variant::scheme);
  private static final Key<Long> RANDOM_SEED =
      FORM.optional(
          "random_seed",
          ValueType.WHOLE,
          variant -> variant.randomSeed().stream().boxed().findAny());
  private static final Key<Boolean> ADAPTIVE = FORM.flag("adaptive", Variant::adaptive);
  private static final Map<Parameter, Key<Double>> SETTINGS =
      FORM.parameters(Variant.SETTINGS, ValueType::givenNumber, Variant::settings);
  private static final Key<Set<Integer>> WITHOUT =
      FORM.key(
          "without",
          ValueType.of(
                  (entry, grid) -> Set.copyOf(ValueType.ID.inAList().reader().apply(entry, grid)),
                  // A seed that has since been deleted would keep the file from opening.
                  (ids, scenario) ->
                      idsOf(scenario).stream().filter(ids::contains).toList().toString())
              .orElse(Set.of()),
          Variant::without,
          variant -> !variant.without().isEmpty());

  private VariantSection() {}

  static List<Variant> read(List<Section> sections, Scenario first) {
    if (sections.size() > Variant.MOST) {
      throw sections
          .get(Variant.MOST)
          .invalid("a comparison may have at most " + Variant.MOST + " variants");
    }
    return sections.stream()
        .map(
            section -> section.locatingErrors(() -> read(new Values(section, first.grid()), first)))
        .toList();
  }

  private static Variant read(Values values, Scenario first) {
    if (!new HashSet<>(idsOf(first)).containsAll(values.get(WITHOUT))) {
      values.refuse(WITHOUT, "must list ids of the scenario's patches");
    }
    Variant variant =
        new Variant(
            values.find(SCHEME),
            values.find(RANDOM_SEED).stream().mapToLong(seed -> seed).findAny(),
            values.get(ADAPTIVE),
            values.of(SETTINGS),
            values.get(WITHOUT));
    // Building the variant's scenario checks that its settings agree with each other.
    Scenario unused = variant.of(first);
    return variant;
  }

  private static List<Integer> idsOf(Scenario scenario) {
    return scenario.timeline().patches().stream().map(Patch::id).toList();
  }
}
