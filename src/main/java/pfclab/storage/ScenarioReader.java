package pfclab.storage;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.scenario.Bicrystal;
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
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.InputFiles;
import pfclab.text.Spelling;

/** Reads presets and scenario files, and checks them whole before anything large is allocated. */
public final class ScenarioReader {
  public static final int MAX_FILE_BYTES = 32 << 20;

  /** While it is read, a file is in memory in several forms. */
  private static final int COPIES = 8;

  /**
   * What was read.
   *
   * @param files those it came from, which no output should replace
   */
  public record Result(Document document, List<Path> files) {}

  /**
   * What a saved run holds beside its scenario.
   *
   * @param defaults by path, each key's default when the run was saved
   */
  public record Stored(Function<Grid, Field> startField, Map<String, Double> defaults) {}

  private final MemoryBudget budget;

  public ScenarioReader(MemoryBudget budget) {
    this.budget = budget;
  }

  /** The file that a name stands for, or empty if it stands for a preset. A file comes first. */
  public Optional<Path> fileNamed(String source) {
    Path file = pathOf(Path.of(""), source);
    if (Presets.NAMES.contains(source) && !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    if (!Files.exists(file) && !source.matches(".*[./\\\\].*")) {
      throw new BadInputException(
          source + ": no such preset or file. " + Spelling.suggest(source, Presets.NAMES));
    }
    return Optional.of(file);
  }

  /** Reads the scenario inside a saved run. */
  public Result readEmbedded(String source, String text, List<String> overrides, Stored stored) {
    return parse(source, text, Path.of(""), overrides, Optional.of(stored));
  }

  public Result readPreset(String name, List<String> overrides) {
    return parse(name, Presets.text(name), Path.of(""), overrides, Optional.empty());
  }

  public Result read(Path file, List<String> overrides) {
    int mostBytes = (int) Math.min(MAX_FILE_BYTES, budget.heapBytes() / COPIES);
    String text =
        InputFiles.text(file, mostBytes, "a scenario file")
            .orElseThrow(
                () ->
                    new BadInputException(
                        file + ": is not a scenario file, which is " + InputFiles.KINDS_OF_TEXT));
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    Result result = parse(file.toString(), text, folder, overrides, Optional.empty());
    return new Result(
        result.document(), Stream.concat(Stream.of(file), result.files().stream()).toList());
  }

  private Result parse(
      String source, String content, Path folder, List<String> overrides, Optional<Stored> stored) {
    ScenarioText text =
        new ScenarioText(source, content, stored.map(Stored::defaults).orElse(Map.of()), budget);
    ScenarioMigration.apply(text);
    overrides.forEach(text::override);
    Section top = text.section(ScenarioKeys.TOP);

    Section initial = text.section("initial");
    Optional<StartFile> start =
        fileIn(initial, folder, stored.isPresent())
            .map(
                file ->
                    StartFile.read(initial, file, likelyPoints(text.section("domain")), budget));
    if (start.isEmpty()) {
      StartFile.refuseKeys(initial);
    }
    Grid grid = readGrid(text.section("domain"), start);
    Settings given = readSettings(text);
    Settings settings =
        initial.locatingErrors(
            () -> start.map(file -> file.sheared(given, text.section("model"))).orElse(given));
    Parameter.OF_THE_LOAD.forEach(
        key ->
            text.section("model")
                .locatingErrors(
                    () -> {
                      Load.checkPlane(grid, key, settings.get(key));
                      return key;
                    }));
    Timeline timeline = top.locatingErrors(() -> new EditReader(grid).read(text.edits()));
    ViewSettings view = ViewReader.readView(text.section("view"), grid);
    SchemeName scheme =
        text.section("stepping").choice("scheme", SchemeName.values(), SchemeName.BDF2);
    long seed =
        initial
            .find("random_seed")
            .map(entry -> entry.integer(Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(Scenario.DEFAULT_RANDOM_SEED);
    Optional<Field> field =
        start
            .map(file -> file.fieldOn(grid))
            .or(
                () ->
                    initial
                        .find("file")
                        .map(entry -> stored.orElseThrow().startField().apply(grid)));
    Scenario asked =
        initial.locatingErrors(() -> new Scenario(grid, field, seed, scheme, settings, timeline));
    Scenario scenario = initial.locatingErrors(() -> Bicrystal.fitted(asked));
    top.locatingErrors(() -> checked(scenario.grid()));
    return new Result(
        new Document(
            top.find("title").map(entry -> entry.text(Document.LONGEST_TITLE)).orElse(""),
            top.find("notes").map(entry -> entry.text(Document.LONGEST_NOTES)).orElse(""),
            scenario,
            view,
            CaptionReader.read(text.repeated(ScenarioKeys.CAPTION))
                .withShots(
                    text.repeated(ScenarioKeys.SHOT).stream()
                        .map(shot -> ViewReader.readShot(shot, scenario))
                        .toList()),
            VariantReader.read(text.repeated(ScenarioKeys.VARIANT), scenario),
            ViewReader.readMovie(text.section(ScenarioKeys.MOVIE), scenario),
            start
                .map(file -> file.notesOn(scenario))
                .orElseGet(() -> Bicrystal.describeFit(asked).stream().toList())),
        start.map(StartFile::file).stream().toList());
  }

  /** The field file to read. A saved run holds its own, unless {@code --set} names another. */
  private static Optional<Path> fileIn(Section initial, Path folder, boolean saved) {
    Optional<Entry> entry = initial.find("file");
    // "C:\temp\new.npy" is valid TOML, with a tab and a line break in it.
    if (entry.filter(path -> path.text().chars().anyMatch(Character::isISOControl)).isPresent()) {
      throw entry.get().invalid("is no path: " + ScenarioText.BACKSLASH_ADVICE);
    }
    // A path typed on the command line is relative to where it was typed.
    boolean typed = entry.filter(path -> path.value() instanceof Entry.Typed).isPresent();
    return entry
        .filter(path -> typed || !saved)
        .map(path -> pathOf(typed ? Path.of("") : folder, path.text()));
  }

  private static List<Integer> likelyPoints(Section domain) {
    return domain.find("points").map(Entry::integers).orElse(List.of()).stream()
        .map(Long::intValue)
        .toList();
  }

  private Grid readGrid(Section domain, Optional<StartFile> start) {
    BiFunction<String, String, Entry> entry =
        (key, meaning) ->
            domain
                .find(key)
                .or(() -> start.flatMap(file -> file.suggestion(key)))
                .orElseGet(() -> domain.require(key, meaning));
    Entry sizeEntry = entry.apply("size", "the box's lengths, such as [256, 256]");
    Entry pointsEntry = entry.apply("points", "even point counts, such as [256, 256]");
    List<Double> size = sizeEntry.numbers(Quantity.LENGTH);
    if (size.isEmpty() || size.size() > 3) {
      throw sizeEntry.wrongLength("must have one, two or three lengths");
    }
    List<Long> points = pointsEntry.integers();
    if (points.size() < size.size() && sizeEntry.commaNumber().isPresent()) {
      throw sizeEntry.wrongLength("has more lengths than domain.points has counts");
    }
    if (points.size() != size.size()) {
      throw pointsEntry.invalid(
          "must have a count for each of the " + size.size() + " lengths in domain.size");
    }
    return pointsEntry.locatingErrors(
        () -> {
          budget.check(points);
          return new Grid(size, points.stream().map(Long::intValue).toList());
        });
  }

  private Grid checked(Grid grid) {
    budget.check(grid.points().stream().map(Long::valueOf).toList());
    return grid;
  }

  private static Settings readSettings(ScenarioText text) {
    text.section("model").require("epsilon", Parameter.EPSILON.allowed());
    Section initial = text.section("initial");
    if (initial.find("file").isEmpty()) {
      initial.require("mean", Parameter.MEAN.allowed() + ", unless initial.file is given");
    } else if (initial.find("mean").isPresent()) {
      throw initial.find("mean").get().invalid("cannot be given together with initial.file");
    }
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      text.section(parameter.section())
          .optionalNumber(parameter)
          .ifPresent(value -> values.put(parameter, value));
    }
    return text.section("stepping").locatingErrors(() -> new Settings(values));
  }

  private static Path pathOf(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException problem) {
      throw new BadInputException(
          name + ": cannot be a file's name here: " + problem.getReason(), problem);
    }
  }
}
