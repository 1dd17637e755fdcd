package pfclab.storage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Variant;

/** Reads a scenario's [[variant]] sections. */
final class VariantReader {
  private VariantReader() {}

  static List<Variant> read(List<Section> sections, Scenario first) {
    if (sections.size() > Variant.MOST) {
      throw sections
          .get(Variant.MOST)
          .invalid("a comparison may have at most " + Variant.MOST + " variants");
    }
    return sections.stream()
        .map(section -> section.locatingErrors(() -> read(section, first)))
        .toList();
  }

  private static Variant read(Section section, Scenario first) {
    Map<Parameter, Double> settings = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Variant.SETTINGS) {
      section
          .find(parameter.key())
          .ifPresent(entry -> settings.put(parameter, entry.number(parameter)));
    }
    Variant variant =
        new Variant(
            section.find("scheme").map(entry -> entry.choice(SchemeName.values())),
            section.find("random_seed").stream()
                .mapToLong(entry -> entry.integer(Long.MIN_VALUE, Long.MAX_VALUE))
                .findAny(),
            section.flag("adaptive", false),
            settings,
            section.find("without").map(entry -> readIds(entry, first)).orElse(Set.of()));
    // Building the variant's scenario checks that its settings agree with each other.
    Scenario unused = variant.of(first);
    return variant;
  }

  private static Set<Integer> readIds(Entry entry, Scenario first) {
    Set<Long> known =
        first.timeline().patches().stream()
            .map(patch -> (long) patch.id())
            .collect(Collectors.toSet());
    if (!known.containsAll(entry.integers())) {
      throw entry.invalid("must list ids of the scenario's patches");
    }
    return entry.integers().stream().map(Long::intValue).collect(Collectors.toSet());
  }
}
