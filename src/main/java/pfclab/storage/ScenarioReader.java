package pfclab.storage;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pfclab.document.Document;
import pfclab.document.Lesson;
import pfclab.document.MovieChoices;
import pfclab.document.ViewSettings;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Scenario;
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
    // Only the terms of the scenario that is read count, and not those of a run that is open.
    this.budget = new MemoryBudget(budget.heapBytes());
  }

  /** The file that a name stands for, or empty if it stands for a preset. A file comes first. */
  public Optional<Path> fileNamed(Path folder, String source) {
    Path file = pathOf(folder, source);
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
                        file
                            + ": is not a scenario file, which is "
                            + InputFiles.KINDS_OF_TEXT
                            + ". If it holds a field, name it in a scenario's initial.file"));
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
    MaterialOverride material = new MaterialOverride(text, overrides);
    Section top = text.section(ScenarioKeys.TOP);
    Section domain = text.section(StartSections.DOMAIN);
    Section initial = text.section(StartSections.INITIAL);

    Optional<StartFile> start =
        fileIn(initial, folder, stored.isPresent())
            .map(file -> StartFile.read(initial, file, StartSections.likelyPoints(domain), budget));
    if (start.isEmpty()) {
      StartFile.refuseKeys(initial);
    }
    Grid grid = material.readGrid(start, budget);
    Settings settings = StartSections.readSettings(text, grid, start);
    Timeline timeline =
        top.locatingErrors(() -> EditSections.read(text.edits(), grid, settings.material()));
    ViewSettings view = ViewSection.read(new Values(text.section(ViewSection.FORM), grid));
    Optional<Field> field =
        start
            .map(file -> file.fieldOn(grid))
            .or(
                () ->
                    initial
                        .find(StartSections.FILE.name())
                        .map(entry -> stored.orElseThrow().startField().apply(grid)));

    Scenario asked = StartSections.readScenario(text, grid, field, settings, timeline);
    Scenario scenario = initial.locatingErrors(() -> Bicrystal.fitted(asked));
    top.locatingErrors(() -> checked(scenario));
    material.leaveOutUnsuitedCharts(scenario);
    Document document =
        new Document(
            new Values(top, grid).get(ScenarioKeys.TITLE),
            new Values(top, grid).get(ScenarioKeys.NOTES),
            scenario,
            view,
            new Lesson(
                CaptionSection.read(text.repeated(CaptionSection.FORM), grid),
                text.repeated(ShotSection.FORM).stream()
                    .map(shot -> ShotSection.read(shot, scenario))
                    .toList(),
                LessonSection.read(text.section(LessonSection.FORM), scenario)),
            VariantSection.read(
                text.repeated(VariantSection.FORM),
                scenario,
                new Values(top, grid).get(ScenarioKeys.RUN_NAME)),
            MovieChoices.USUAL,
            Stream.concat(
                    material.notesOn(scenario).stream(),
                    start
                        .map(file -> file.notesOn(scenario))
                        .orElseGet(() -> Bicrystal.describeFit(asked).stream().toList())
                        .stream())
                .toList());
    return new Result(
        MovieSection.read(text.section(MovieSection.FORM), document),
        start.map(StartFile::file).stream().toList());
  }

  /** The field file to read. A saved run holds its own, unless {@code --set} names another. */
  private static Optional<Path> fileIn(Section initial, Path folder, boolean saved) {
    Optional<Entry> entry = initial.find(StartSections.FILE.name());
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

  private Scenario checked(Scenario scenario) {
    budget.check(scenario);
    return scenario;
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
