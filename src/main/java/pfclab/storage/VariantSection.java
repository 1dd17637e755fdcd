package pfclab.storage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pfclab.document.Comparison;
import pfclab.model.Material;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Variant;

/** A [[variant]]: a run to compare with. */
final class VariantSection {
  /** A variant with its name, which is empty if it has none. */
  record Named(Variant variant, String name) {}

  static final Form<Named> FORM = Form.repeated("variant");

  private static final Key<String> NAME =
      FORM.key(
          "name",
          ValueType.text(Comparison.LONGEST_NAME).orElse(""),
          Named::name,
          run -> !run.name().isEmpty());

  private static final Key<Material> MATERIAL =
      FORM.optional(
          "material", ValueType.choice(Material.values()), run -> run.variant().material());
  private static final Key<SchemeName> SCHEME =
      FORM.optional("scheme", ValueType.choice(SchemeName.values()), run -> run.variant().scheme());
  private static final Key<Long> RANDOM_SEED =
      FORM.optional(
          "random_seed",
          ValueType.WHOLE,
          run -> run.variant().randomSeed().stream().boxed().findAny());
  private static final Key<Boolean> ADAPTIVE =
      FORM.flag("adaptive", run -> run.variant().adaptive());
  private static final Map<Parameter, Key<Double>> SETTINGS =
      FORM.parameters(Variant.SETTINGS, ValueType::givenNumber, run -> run.variant().settings());
  private static final Key<Set<Integer>> WITHOUT =
      FORM.key(
          "without",
          ValueType.of(
                  (entry, grid) -> Set.copyOf(ValueType.ID.inAList().reader().apply(entry, grid)),
                  // A seed that has since been deleted would keep the file from opening.
                  (ids, scenario) ->
                      idsOf(scenario).stream().filter(ids::contains).toList().toString())
              .orElse(Set.of()),
          run -> run.variant().without(),
          run -> !run.variant().without().isEmpty());

  private VariantSection() {}

  static Comparison read(List<Section> sections, Scenario first, String firstName) {
    if (sections.size() > Variant.MOST) {
      throw sections
          .get(Variant.MOST)
          .invalid("a comparison may have at most " + Variant.MOST + " variants");
    }
    List<Variant> variants = new ArrayList<>();
    List<String> names = new ArrayList<>(List.of(firstName));
    for (Section section : sections) {
      Values values = new Values(section, first.grid());
      variants.add(section.locatingErrors(() -> read(values, first)));
      names.add(values.get(NAME));
    }
    return new Comparison(variants, names);
  }

  static String write(Comparison comparison, Scenario first) {
    return IntStream.range(0, comparison.variants().size())
        .mapToObj(i -> new Named(comparison.variants().get(i), comparison.names().get(i + 1)))
        .map(run -> FORM.write(run, first))
        .collect(Collectors.joining());
  }

  private static Variant read(Values values, Scenario first) {
    if (!new HashSet<>(idsOf(first)).containsAll(values.get(WITHOUT))) {
      values.refuse(WITHOUT, "must list ids of the scenario's patches");
    }
    Variant variant =
        new Variant(
            values.find(MATERIAL),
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
