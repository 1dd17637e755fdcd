package pfclab.storage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.scenario.GridChoice;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Quantity;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.scenario.Timeline;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/** The sections that say how a run starts: [domain], [model], [initial] and [stepping]. */
final class StartSections {
  /** A scenario, with the name under which its starting field is stored if it has one. */
  record Start(Scenario scenario, String fieldName) {}

  static final Form<Start> DOMAIN = Form.single("domain");
  static final Form<Start> MODEL = Form.single("model");
  static final Form<Start> INITIAL = Form.single("initial");
  static final Form<Start> STEPPING = Form.single("stepping");
  static final List<Form<Start>> FORMS = List.of(DOMAIN, MODEL, INITIAL, STEPPING);

  private static final Key<List<Double>> SIZE =
      DOMAIN.key(
          "size",
          ValueType.plain(entry -> entry.numbers(Quantity.LENGTH), TomlLines::numbers),
          start -> start.scenario.grid().size());
  static final Key<List<Long>> POINTS =
      DOMAIN.key(
          "points",
          ValueType.plain(Entry::integers, List::toString),
          start -> start.scenario.grid().points().stream().map(Long::valueOf).toList());
  static final Key<Material> MATERIAL =
      MODEL.key(
          "material",
          ValueType.choice(Material.values()).orElse(Material.PAPER),
          start -> start.scenario.material());
  private static final Map<Form<Start>, Map<Parameter, Key<Double>>> SETTINGS =
      FORMS.stream().collect(Collectors.toMap(form -> form, StartSections::declareSettings));
  private static final Key<Long> RANDOM_SEED =
      INITIAL.key(
          "random_seed",
          ValueType.WHOLE.orElse(Scenario.DEFAULT_RANDOM_SEED),
          start -> start.scenario.randomSeed());
  static final Key<String> FILE =
      INITIAL.key(
          "file",
          ValueType.TEXT,
          Start::fieldName,
          start -> start.scenario.startField().isPresent());
  private static final Key<SchemeName> SCHEME =
      STEPPING.key(
          "scheme",
          ValueType.choice(SchemeName.values()).orElse(SchemeName.BDF2),
          start -> start.scenario.scheme());

  static {
    StartFile.KEYS.forEach(key -> INITIAL.shorthand(key, ValueType.TEXT));
  }

  private StartSections() {}

  private static Map<Parameter, Key<Double>> declareSettings(Form<Start> form) {
    return form.parameters(
        Stream.of(Parameter.values()).filter(each -> each.section().equals(form.name())).toList(),
        ValueType::number,
        start -> start.scenario.settings().values());
  }

  static Material readMaterial(Section model) {
    return model
        .find(MATERIAL.name())
        .map(entry -> entry.choice(Material.values()))
        .orElse(Material.PAPER);
  }

  /**
   * A starting field may give the box, in place of the scenario. Failing both, the material picks
   * the points.
   */
  static Grid readGrid(
      Section domain, Material material, Optional<StartFile> start, MemoryBudget budget) {
    Function<String, Optional<Entry>> entry =
        key -> domain.find(key).or(() -> start.flatMap(file -> file.suggestion(key)));
    Entry sizeEntry =
        entry
            .apply(SIZE.name())
            .orElseGet(() -> domain.require(SIZE.name(), "the box's lengths, such as [256, 256]"));
    List<Double> size = sizeEntry.numbers(Quantity.LENGTH);
    if (size.isEmpty() || size.size() > 3) {
      throw sizeEntry.wrongLength("must have one, two or three lengths");
    }
    Entry pointsEntry = entry.apply(POINTS.name()).orElse(null);
    if (pointsEntry == null) {
      // In [62,8] the 8 may be a decimal, since no box would be so thin. In [150,150] it is a
      // length.
      if (size.size() == 2
          && size.get(1) < 2 * Lattice.TYPICAL_SPACING
          && sizeEntry.commaNumber().isPresent()) {
        throw sizeEntry.wrongLength("could be one length or two, unless domain.points is given");
      }
      return gridOf(size, GridChoice.pointsFor(material, size), sizeEntry, budget);
    }
    List<Long> points = pointsEntry.integers();
    if (points.size() < size.size() && sizeEntry.commaNumber().isPresent()) {
      throw sizeEntry.wrongLength("has more lengths than domain.points has counts");
    }
    if (points.size() != size.size()) {
      throw pointsEntry.invalid(
          "must have a count for each of the " + size.size() + " lengths in domain.size");
    }
    return gridOf(size, points, pointsEntry, budget);
  }

  private static Grid gridOf(
      List<Double> size, List<Long> points, Entry source, MemoryBudget budget) {
    return source.locatingErrors(
        () -> {
          budget.check(points);
          return new Grid(size, points.stream().map(Long::intValue).toList());
        });
  }

  /** The point counts that the scenario gives, before they are checked. */
  static List<Integer> likelyPoints(Section domain) {
    return domain.find(POINTS.name()).map(Entry::integers).orElse(List.of()).stream()
        .map(Long::intValue)
        .toList();
  }

  static Settings readSettings(ScenarioText text, Grid grid, Optional<StartFile> start) {
    Section model = text.section(MODEL);
    model.require(Parameter.EPSILON.key(), Parameter.EPSILON.allowed());
    Section initial = text.section(INITIAL);
    Optional<Entry> mean = initial.find(Parameter.MEAN.key());
    if (initial.find(FILE.name()).isEmpty()) {
      initial.require(
          Parameter.MEAN.key(), Parameter.MEAN.allowed() + ", unless initial.file is given");
    } else if (mean.isPresent()) {
      throw mean.get().invalid("cannot be given together with initial.file");
    }

    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    for (Form<Start> form : FORMS) {
      values.putAll(
          new Values(text.section(form), grid).of(Objects.requireNonNull(SETTINGS.get(form))));
    }
    Material material = readMaterial(model);
    model.check(() -> values.forEach((key, value) -> Settings.checkSuits(material, key, value)));
    Settings given = text.section(STEPPING).locatingErrors(() -> new Settings(material, values));
    Settings settings =
        initial.locatingErrors(() -> start.map(file -> file.sheared(given, model)).orElse(given));
    model.check(
        () -> Parameter.OF_THE_LOAD.forEach(key -> Load.checkPlane(grid, key, settings.get(key))));
    return settings;
  }

  static Scenario readScenario(
      ScenarioText text, Grid grid, Optional<Field> field, Settings settings, Timeline timeline) {
    Section initial = text.section(INITIAL);
    long seed = new Values(initial, grid).get(RANDOM_SEED);
    SchemeName scheme = new Values(text.section(STEPPING), grid).get(SCHEME);
    text.section(STEPPING).check(() -> scheme.checkSuits(settings.material()));
    return initial.locatingErrors(
        () -> new Scenario(grid, field, seed, scheme, settings, timeline));
  }
}
