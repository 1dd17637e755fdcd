package pfclab.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import pfclab.document.Lesson;
import pfclab.scenario.Timeline;
import pfclab.scenario.Variant;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.files.BadInputException;
import pfclab.text.DecimalComma;
import pfclab.text.Spelling;

/** A scenario's sections as they were written, and as overrides have changed them. */
final class ScenarioText {

  private static final Pattern BARE_WORD = Pattern.compile("[^#=]*=\\s*\\p{L}.*");
  private static final Pattern OVERRIDE =
      Pattern.compile("(?:([^.=]+)\\.)?(?:(\\d{1,9})\\.)?([^.=]+)=(.*)", Pattern.DOTALL);

  private static final Pattern LINE = Pattern.compile("line ([1-9]\\d{0,6})(?=, column)");
  private static final Pattern WINDOWS_PATH = Pattern.compile("(?i)file\\h*=\\h*\"");

  static final String BACKSLASH_ADVICE =
      "in double quotes, a backslash starts an escape. Write a Windows path in single quotes, as 'C:\\data\\phi.npy', or with forward slashes";

  private static final int PARSER_BYTES_PER_LETTER = 600;

  /** The keys that a file may have, and that an override of another key takes the place of. */
  private static final Map<String, List<String>> REPLACED =
      Map.of(
          "change.mean", List.of("box_mean"),
          "change.box_mean", List.of("mean"),
          "initial.axes", List.of("transpose"),
          "initial.transpose", List.of("axes"),
          "initial.mean", List.of("file", "array", "axes", "transpose"),
          "initial.file", List.of("mean", "bicrystal"));

  private final String source;
  private final Map<String, Double> defaults;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, Section> single = new HashMap<>();
  private final List<Section> edits = new ArrayList<>();

  ScenarioText(String source, String text, Map<String, Double> defaults, MemoryBudget budget) {
    this.defaults = defaults;
    this.source = source;
    List<TomlPiece> pieces =
        TomlTidier.tidy(source, text, budget.heapBytes() / PARSER_BYTES_PER_LETTER);
    checkCount(pieces, Timeline.MOST_PATCHES, List.of(PatchSection.FORM));
    checkCount(pieces, Timeline.MOST_EDITS, List.of(PatchSection.FORM, ChangeSection.FORM));
    checkCount(
        pieces,
        Lesson.MOST_CAPTIONS + Variant.MOST,
        List.of(CaptionSection.FORM, VariantSection.FORM));
    checkCount(pieces, Timeline.MOST_ZONES, List.of(ZoneSection.FORM));
    checkCount(pieces, Lesson.MOST_SHOTS, List.of(ShotSection.FORM));
    pieces.forEach(this::parse);
  }

  /** Counts sections by their headers, since parsing too many of them would take seconds. */
  private void checkCount(List<TomlPiece> pieces, int most, List<Form<?>> forms) {
    String kinds = forms.stream().map(Form::name).collect(Collectors.joining("|"));
    Pattern header = Pattern.compile("(?im)^\\[\\[ *+(" + kinds + ") *+]]");
    if (pieces.stream().mapToLong(piece -> header.matcher(piece.text()).results().count()).sum()
        > most) {
      throw new BadInputException(
          "%s: a scenario may have at most %s sections headed [[%s]]"
              .formatted(source, most, kinds.replace("|", "]] or [[")));
    }
  }

  private void parse(TomlPiece piece) {
    TomlParseResult toml = Toml.parse(piece.text());
    if (toml.get("format") instanceof Long format && format > ScenarioKeys.FORMAT) {
      throw new BadInputException(
          "%s: format = %s is from a newer PFC Lab; this one reads format %s"
              .formatted(source, format, ScenarioKeys.FORMAT));
    }
    if (toml.hasErrors()) {
      throw syntaxError(toml.errors().get(0), piece);
    }
    Map<Section, Integer> lines = new HashMap<>();
    List<Section> found = new ArrayList<>();
    List<String> texts = piece.text().lines().toList();
    for (String written : toml.keySet()) {
      String key = written.toLowerCase(Locale.ROOT);
      Object value = Objects.requireNonNull(toml.get(List.of(written)));
      int line = piece.lineInFile(lineOf(toml, written));
      Form<?> form = ScenarioKeys.sectionNamed(key).orElse(null);
      if (form == null) {
        putOnce(section(ScenarioKeys.TOP), key, value, line, "");
      } else if (form.repeats()) {

        for (Object item : value instanceof TomlArray array ? array.toList() : List.of(value)) {
          TomlTable table = asTable(item, form, line);
          int firstLine =
              table.keySet().stream()
                  .mapToInt(inner -> piece.lineInFile(lineOf(table, inner)))
                  .min()
                  .orElse(line);
          int number = counts.merge(key, 1, Integer::sum);
          Section edit = new Section(form, key + "." + number, source + ":" + firstLine, defaults);
          found.add(edit);
          lines.put(edit, firstLine);
          fill(edit, table, piece, texts);
        }
      } else {
        fill(section(form), asTable(value, form, line), piece, texts);
      }
    }
    found.sort(Comparator.comparingInt(edit -> lines.getOrDefault(edit, 0)));
    edits.addAll(found);
  }

  /** A section that appears once; an empty one if the file has none. */
  Section section(Form<?> form) {
    return single.computeIfAbsent(form.name(), name -> new Section(form, name, source, defaults));
  }

  /** The patches, zones and changes, in the order of the file. */
  List<Section> edits() {
    return edits.stream()
        .filter(
            edit ->
                Stream.of(PatchSection.FORM, ZoneSection.FORM, ChangeSection.FORM)
                    .anyMatch(edit::isOf))
        .toList();
  }

  /** Applies {@code section.key=value}. An empty value removes the key. */
  void override(String assignment) {
    String place = source + " (--set)";
    Matcher parts = OVERRIDE.matcher(assignment);
    if (!parts.matches()) {
      throw new BadInputException(
          "--set " + assignment + " must look like model.epsilon=0.3 or patch.1.size=30");
    }
    String kind = Objects.requireNonNullElse(parts.group(1), "").strip().toLowerCase(Locale.ROOT);
    String key = parts.group(3).strip().toLowerCase(Locale.ROOT);
    Form<?> form = kind.isEmpty() ? ScenarioKeys.TOP : ScenarioKeys.sectionNamed(kind).orElse(null);
    if (form == null) {
      throw new BadInputException(
          "%s: unknown section in %s. %s"
              .formatted(place, assignment, Spelling.suggest(kind, ScenarioKeys.sectionNames())));
    }
    if (kind.isEmpty() && key.equals(ScenarioKeys.FORMAT_KEY.name())) {
      throw new BadInputException(
          place + ": format says how the file is read, so write it in the file");
    }
    if (form.repeats() != (parts.group(2) != null)) {
      throw new BadInputException(
          "--set %s must look like %s%s%s=..."
              .formatted(assignment, kind, form.repeats() ? ".1." : ".", key));
    }
    Section section =
        form.repeats()
            ? editNumbered(form, Integer.parseInt(parts.group(2)), place)
            : section(form);
    if (parts.group(4).isBlank()) {
      section.remove(key, place);
      return;
    }
    section.put(key, new Entry.Typed(parts.group(4)), place, Optional.empty());
    REPLACED
        .getOrDefault(kind + "." + key, List.of())
        .forEach(rival -> section.remove(rival, place));
  }

  private Section editNumbered(Form<?> form, int number, String place) {
    String kind = form.name();
    List<Section> existing = repeated(form);
    if (number < 1 || number > existing.size() + 1) {
      throw new BadInputException(
          "%s: there is no %s.%s; the scenario has %s, and %s.%s would add one"
              .formatted(place, kind, number, existing.size(), kind, existing.size() + 1));
    }
    if (number <= existing.size()) {
      return existing.get(number - 1);
    }
    Section added = new Section(form, kind + "." + number, place, defaults);
    edits.add(added);
    return added;
  }

  List<Section> repeated(Form<?> form) {
    return edits.stream().filter(edit -> edit.isOf(form)).toList();
  }

  private TomlTable asTable(Object value, Form<?> form, int line) {
    if (value instanceof TomlTable table) {
      return table;
    }
    throw new BadInputException(
        source + ":" + line + ": " + form.name() + " must be a section headed " + form.header());
  }

  private void fill(Section section, TomlTable table, TomlPiece piece, List<String> texts) {
    for (String written : table.keySet()) {
      Object value = Objects.requireNonNull(table.get(List.of(written)));
      int line = lineOf(table, written);
      String key = written.toLowerCase(Locale.ROOT);
      putOnce(section, key, value, piece.lineInFile(line), texts.get(line - 1));
    }
  }

  private void putOnce(Section section, String key, Object value, int line, String written) {
    if (section.find(key).isPresent()) {
      throw new BadInputException(
          source + ":" + line + ": " + section.fullName(key) + " is given twice");
    }
    Optional<String> pair =
        value instanceof TomlArray ? DecimalComma.possibleIn(written) : Optional.empty();
    section.put(key, value, source + ":" + line, pair);
  }

  private static int lineOf(TomlTable table, String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? 1 : position.line();
  }

  private static boolean isSingleHeaderOfRepeatedSection(String line) {
    return ScenarioKeys.SECTIONS.stream()
        .anyMatch(form -> form.repeats() && form.header().equalsIgnoreCase("[" + line + "]"));
  }

  private BadInputException syntaxError(TomlParseError error, TomlPiece piece) {
    int number = error.position().line();
    String line = piece.text().lines().skip(number - 1L).findFirst().orElse("").strip();
    // The parser counts the lines of the piece.
    String reason =
        LINE.matcher(String.valueOf(error.getMessage()))
            .replaceAll(found -> "line " + piece.lineInFile(Integer.parseInt(found.group(1))));
    if (line.contains("\\") && (reason.contains("escape") || WINDOWS_PATH.matcher(line).find())) {
      reason = BACKSLASH_ADVICE;
    } else if (DecimalComma.isAssignedIn(line)) {
      reason = "write a number with a point and no commas, and a list in [brackets]";
    } else if (line.endsWith("°") && reason.startsWith("Unexpected")) {
      reason = "angles are in degrees already, so leave out the degree sign";
    } else if (isSingleHeaderOfRepeatedSection(line)) {
      reason = "a section that comes more than once needs double brackets, as in [" + line + "]";
    } else if (BARE_WORD.matcher(line).matches() && reason.startsWith("Unexpected")) {
      reason = "a value must be a finite number, true, false, or text in quotes";
    }
    String quoted = line.substring(0, Math.min(60, line.length())).replaceAll("\\p{Cntrl}", "?");
    return new BadInputException(
        source + ":" + piece.lineInFile(number) + ": cannot read \"" + quoted + "\": " + reason);
  }
}
